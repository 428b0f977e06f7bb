bobbin_folder(USES automata base term theory)
