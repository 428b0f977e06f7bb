bobbin_folder(USES automata base pattern sst term theory)
