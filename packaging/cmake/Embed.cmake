# Writes OUTPUT, a C++ file in which limn::embedded::FUNCTION() returns the contents of FILES.

set(entries "")
foreach(file IN LISTS FILES)
  get_filename_component(name ${file} NAME_WLE)
  file(READ ${file} hex HEX)
  file(SIZE ${file} size)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "  {\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()

file(WRITE ${OUTPUT} "#include \"shared/base/embedded.h\"
namespace limn::embedded {
Files ${FUNCTION}() {
  static constexpr File files[] = {
${entries}  };
  return files;
}
}
")
