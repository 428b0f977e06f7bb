bobbin_folder(PROGRAM bobbin USES api apps base engine smtlib z3
              LINKS Bobbin::cli11 ${CMAKE_DL_LIBS})

add_dependencies(bobbin bobbin_z3_module)
file(RELATIVE_PATH module_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/bobbin)
set_source_files_properties(
  z3_module.cc PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS
  "BOBBIN_MODULE_FROM_BIN=\"${module_from_bin}\";BOBBIN_MODULE_BUILT=\"${PROJECT_BINARY_DIR}\"")

if(BOBBIN_PREFER_STATIC AND NOT BOBBIN_SANITIZE)
  # Z3 brings the shared C++ runtime, and its exceptions break if parts of this one are exported.
  target_link_options(bobbin PRIVATE -static-libstdc++ -static-libgcc LINKER:--exclude-libs,ALL)
endif()
