bobbin_folder(PLAIN)
