bobbin_folder(PLAIN USES term LINKS Bobbin::z3)

# The same code for the program, which loads it on first use: see cli/z3_module.cc.
add_library(bobbin_z3_module MODULE $<TARGET_OBJECTS:bobbin_z3>)
target_link_libraries(bobbin_z3_module PRIVATE Bobbin::z3)
set_target_properties(
  bobbin_z3_module PROPERTIES PREFIX "" OUTPUT_NAME bobbin-z3 INSTALL_RPATH_USE_LINK_PATH ON
                              LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
