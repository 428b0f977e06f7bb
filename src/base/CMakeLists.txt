bobbin_folder(LINKS Bobbin::gmp Bobbin::abseil)
