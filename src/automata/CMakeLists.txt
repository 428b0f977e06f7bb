bobbin_folder(USES base term)
