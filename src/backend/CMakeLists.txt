bobbin_folder(USES base term z3 LINKS Threads::Threads)
