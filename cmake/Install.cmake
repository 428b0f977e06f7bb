# What `cmake --install` and the Debian package hold.

include(CMakePackageConfigHelpers)

install(TARGETS bobbin)
install(TARGETS bobbin_z3_module LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/bobbin)
install(PROGRAMS scripts/batch_hosts.py TYPE BIN RENAME bobbin-hosts)
configure_file(packaging/bobbin.1.in bobbin.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/bobbin.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/completion.bash RENAME bobbin
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY docs examples smtlib-examples TYPE DOC PATTERN CMakeLists.txt EXCLUDE)

# The libraries. Users link bobbin::bobbin or bobbin::propmodel; the others come with the first.
add_library(bobbin_library INTERFACE)
target_link_libraries(bobbin_library INTERFACE $<LINK_ONLY:bobbin_api>)
set_target_properties(bobbin_library PROPERTIES EXPORT_NAME bobbin)
set_target_properties(bobbin_propmodel PROPERTIES EXPORT_NAME propmodel)
foreach(library bobbin_library bobbin_propmodel)
  target_compile_features(${library} INTERFACE $<INSTALL_INTERFACE:cxx_std_20>)
  target_include_directories(${library} INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

get_property(folders GLOBAL PROPERTY BOBBIN_FOLDERS)
list(REMOVE_ITEM folders bobbin_apps bobbin_propmodel)
set(archives ${CMAKE_INSTALL_LIBDIR}/bobbin)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/bobbin)
install(DIRECTORY include/bobbin TYPE INCLUDE)
install(TARGETS bobbin_propmodel EXPORT propmodel ARCHIVE DESTINATION ${archives})
install(TARGETS bobbin_library ${folders} EXPORT solver ARCHIVE DESTINATION ${archives})
install(EXPORT propmodel NAMESPACE bobbin:: DESTINATION ${package})
install(EXPORT solver NAMESPACE bobbin:: DESTINATION ${package})

configure_package_config_file(packaging/bobbinConfig.cmake.in packaging/bobbinConfig.cmake
                              INSTALL_DESTINATION ${package} NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(packaging/bobbinConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/packaging/bobbinConfig.cmake
              ${PROJECT_BINARY_DIR}/packaging/bobbinConfigVersion.cmake cmake/Dependencies.cmake
        DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The bobbin project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
    "bobbin reads SMT-LIB and answers sat with a witness, or unsat. It is made for
chains of replacements, reversals and transducers with lengths and disequalities.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libedit2)
# For the library, and for bobbin-hosts.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "pkgconf, libz3-dev, libre2-dev, libgmp-dev, libabsl-dev, parallel, python3, rsync")
include(CPack)
