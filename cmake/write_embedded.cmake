# Writes OUTPUT, the C table of src/base/embedded.h, from the files of catalog/ under ROOT and
# the compiled form of those of lua/, under COMPILED.
# The assembler includes their bytes, which is far quicker than compiling them as arrays.
file(GLOB_RECURSE paths RELATIVE ${ROOT} ${ROOT}/lua/*.lua ${ROOT}/catalog/*.yaml)
list(SORT paths)
set(count 0)
foreach(path IN LISTS paths)
  set(file ${ROOT}/${path})
  if(path MATCHES "^lua/")
    set(file ${COMPILED}/${path})
  endif()
  file(SIZE ${file} size)
  file(SHA1 ${file} digest) # so that a compiler cache sees a change of content
  string(APPEND texts "extern const char text_${count}[] __attribute__((visibility(\"hidden\")));\n"
    "__asm__(\".pushsection .rodata; text_${count}: .incbin \\\"${file}\\\"; \"\n"
    "        \".byte 0; .popsection # ${digest}\");\n")
  string(APPEND rows "    {\"${path}\", text_${count}, ${size}},\n")
  math(EXPR count "${count} + 1")
endforeach()
file(WRITE ${OUTPUT} "#include \"base/embedded.h\"\n${texts}"
  "const EmbeddedFile EMBEDDED_FILES[] = {\n${rows}};\nconst int EMBEDDED_FILE_COUNT = ${count};\n")
