bobbin_folder(USES api automata base engine evaluate procedures/equations propmodel recompression smtlib
                   term theory LINKS $<BUILD_INTERFACE:Bobbin::json>)
