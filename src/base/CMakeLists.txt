bobbin_folder(LINKS Bobbin::gmp Bobbin::abseil)
set_source_files_properties(version.cc PROPERTIES COMPILE_DEFINITIONS
                            BOBBIN_VERSION="${PROJECT_VERSION}")
