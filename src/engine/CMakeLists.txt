bobbin_folder(USES automata backend base evaluate pattern rewrite sst term theory
                   procedures/bits procedures/compose procedures/equations procedures/local_search
                   procedures/numerals procedures/order procedures/positions procedures/regular
                   procedures/straightline)
