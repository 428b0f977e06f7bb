bobbin_folder(USES automata backend base sst term)
