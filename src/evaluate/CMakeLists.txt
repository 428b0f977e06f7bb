bobbin_folder(USES base term LINKS Bobbin::re2)
