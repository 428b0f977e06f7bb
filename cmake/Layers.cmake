# bobbin_layer(FOLDER [LIBRARY...]) makes src/FOLDER the library bobbin_FOLDER, on top of the
# layers declared so far.
function(bobbin_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.cc)
  list(FILTER sources EXCLUDE REGEX "/main\\.cc$")
  if(NOT sources)
    return()
  endif()
  add_library(bobbin_${folder} STATIC ${sources})
  target_include_directories(bobbin_${folder} PUBLIC ${PROJECT_SOURCE_DIR}/src
                                                     ${PROJECT_SOURCE_DIR}/include)
  list(TRANSFORM BOBBIN_LAYERS PREPEND bobbin_ OUTPUT_VARIABLE below)
  target_link_libraries(bobbin_${folder} PUBLIC ${below} ${ARGN})
  set(BOBBIN_LAYERS ${folder} ${BOBBIN_LAYERS} PARENT_SCOPE)
endfunction()
