bobbin_folder(USES automata backend base evaluate parikh recompression term theory)
