-- Points and vectors of space, as arrays of three numbers.
local vector = {}

---@alias Vector number[]

---@param given number[] Up to three coordinates; the others are 0.
---@return Vector
function vector.of(given)
  return { given[1] or 0.0, given[2] or 0.0, given[3] or 0.0 }
end

---@param a Vector
---@param b Vector
---@return Vector
function vector.add(a, b)
  return { a[1] + b[1], a[2] + b[2], a[3] + b[3] }
end

---@param a Vector
---@param b Vector
---@return Vector
function vector.sub(a, b)
  return { a[1] - b[1], a[2] - b[2], a[3] - b[3] }
end

---@param s number
---@param a Vector
---@return Vector
function vector.scale(s, a)
  return { s * a[1], s * a[2], s * a[3] }
end

---@param a Vector
---@param b Vector
---@return number
function vector.dot(a, b)
  return a[1] * b[1] + a[2] * b[2] + a[3] * b[3]
end

---@param a Vector
---@param b Vector
---@return Vector
function vector.cross(a, b)
  return { a[2] * b[3] - a[3] * b[2], a[3] * b[1] - a[1] * b[3], a[1] * b[2] - a[2] * b[1] }
end

---@param a Vector
---@return number
function vector.norm(a)
  return math.sqrt(vector.dot(a, a))
end

---Turns a vector counter-clockwise about an axis, by Rodrigues' formula.
---@param a Vector
---@param axis Vector Of unit length.
---@param degrees number
---@return Vector
function vector.rotate(a, axis, degrees)
  local cos, sin = math.cos(math.rad(degrees)), math.sin(math.rad(degrees))
  local turned = vector.add(vector.scale(cos, a), vector.scale(sin, vector.cross(axis, a)))
  return vector.add(turned, vector.scale((1 - cos) * vector.dot(axis, a), axis))
end

---The global axes, turned about z, then the new y, then the new x.
---@param degrees number[]
---@return Vector[]
function vector.nautical_axes(degrees)
  local axes = { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
  for turn, angle in ipairs(degrees) do
    local pivot = axes[4 - turn]
    for i, axis in ipairs(axes) do
      axes[i] = vector.rotate(axis, pivot, angle)
    end
  end
  return axes
end

return vector
