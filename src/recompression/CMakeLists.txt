bobbin_folder(USES base)
