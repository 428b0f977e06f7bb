bobbin_folder(USES base evaluate term theory)
