bobbin_folder(USES automata base evaluate parikh sst term theory)
