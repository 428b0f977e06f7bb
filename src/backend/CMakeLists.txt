bobbin_folder(USES base term LINKS Bobbin::z3 Threads::Threads ${CMAKE_DL_LIBS})
bobbin_load_z3_lazily(bobbin_backend)
