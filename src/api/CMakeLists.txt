bobbin_folder(USES base smtlib term)
