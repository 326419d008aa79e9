-- PRE_IDEAS does what PRE_GMSH does, since the format is known from the content.
return require "luaster.commands.pre_gmsh"
