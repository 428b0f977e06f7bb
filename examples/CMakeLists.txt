# dialog(NAME INPUT OUTPUT) builds NAME.cc, and tests that it answers INPUT with OUTPUT, a regex.
function(dialog name input output)
  add_executable(${name} ${name}.cc)
  target_link_libraries(${name} PRIVATE bobbin_propmodel)
  if(BOBBIN_TESTS)
    add_test(NAME ${name} COMMAND sh -c "printf '%s' \"$1\" | \"$0\"" $<TARGET_FILE:${name}>
                                  "${input}")
    set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "^${output}$")
  endif()
endfunction()

dialog(resize_image [[
width 800
ratio 0
height% 25
width 0
ratio 1
]] [[
resize 1600x1200 \(100% by 100%\)
resize 800x600 \(50% by 50%\)
resize 800x600 \(50% by 50%\)
resize 800x300 \(50% by 25%\)
a method of 'command' failed: a side needs at least one pixel
resize 800x300 \(50% by 25%\)
resize 400x300 \(25% by 25%\)
]])

dialog(book_hotel [[
arrival 10
departure 17
nights 3
arrival 20
]] [[
arrival 1, departure 2, nights 1, rooms 1, price 100
arrival 10, departure 11, nights 1, rooms 1, price 100
arrival 10, departure 17, nights 7, rooms 1, price 560
arrival 14, departure 17, nights 3, rooms 1, price 300
arrival 20, departure 23, nights 3, rooms 1, price 300
]])
