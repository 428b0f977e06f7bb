bobbin_folder(USES automata backend base term theory)
