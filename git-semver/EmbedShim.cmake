# Writes a C file that holds the template of hooks/, so that `hook install` needs no data directory.
function(_semver_embed_shim file)
  file(READ "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../hooks/shim.in" bytes HEX)
  string(REGEX REPLACE ".." "0x\\0," bytes "${bytes}")
  file(CONFIGURE OUTPUT "${file}" @ONLY
    CONTENT "#include \"hook/shim.h\"\nconst char shim_template[] = {${bytes}0};\n")
endfunction()
