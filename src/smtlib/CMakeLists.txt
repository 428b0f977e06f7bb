bobbin_folder(USES base engine evaluate pattern term theory)
