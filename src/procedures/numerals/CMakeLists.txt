bobbin_folder(USES automata backend base evaluate term theory)
