bobbin_folder(USES base smtlib term)
set_source_files_properties(version.cc PROPERTIES COMPILE_DEFINITIONS
                            BOBBIN_VERSION="${PROJECT_VERSION}")
