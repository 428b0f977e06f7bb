bobbin_folder(USES automata base engine evaluate pattern sst term theory)
