bobbin_folder(PROGRAM bobbin USES api apps base engine smtlib LINKS Bobbin::cli11)

if(BOBBIN_PREFER_STATIC AND NOT BOBBIN_SANITIZE)
  # Z3 brings the shared C++ runtime, and its exceptions break if parts of this one are exported.
  target_link_options(bobbin PRIVATE -static-libstdc++ -static-libgcc LINKER:--exclude-libs,ALL)
endif()
