# A version's parts as variables.

# Normalizes the version in `variable`, and sets <out>_<PART> for each part that semver_parse() documents.
# `subject` starts the error for an invalid one.
macro(_semver_parse_version out subject variable)
  set(input "")
  _semver_add_fields(input subject "${subject}" version "${${variable}}")
  _semver_call(${out} parse "${input}")
endmacro()

# Copies the parts that _semver_parse_version() has set to variables of the command's caller.
macro(_semver_export_parts prefix parsed)
  foreach(part IN LISTS ${parsed}_FIELDS)
    set(${prefix}_${part} "${${parsed}_${part}}" PARENT_SCOPE)
  endforeach()
endmacro()
