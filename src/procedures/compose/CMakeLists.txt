bobbin_folder(USES automata base evaluate parikh pattern sst term theory)
