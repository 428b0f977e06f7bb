# bobbin_layer(FOLDER [LIBRARY...]) makes src/FOLDER the library bobbin_FOLDER, on top of the
# layers declared so far.
function(bobbin_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.cc)
  list(FILTER sources EXCLUDE REGEX "/main\\.cc$")
  add_library(bobbin_${folder} STATIC ${sources})
  target_include_directories(bobbin_${folder} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>
                                                     $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  # The first layer stands alone, without the libraries whose headers are precompiled.
  if(BOBBIN_LAYERS)
    target_precompile_headers(bobbin_${folder} REUSE_FROM precompiled)
  endif()
  list(TRANSFORM BOBBIN_LAYERS PREPEND bobbin_ OUTPUT_VARIABLE below)
  target_link_libraries(bobbin_${folder} PUBLIC ${below} ${ARGN})
  set(BOBBIN_LAYERS ${folder} ${BOBBIN_LAYERS} PARENT_SCOPE)
endfunction()

# Makes TARGET fail to build when an include breaks the order of the layers.
function(bobbin_enforce_layers target)
  set(source ${PROJECT_SOURCE_DIR}/src)
  set(script ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${source}/*.h ${source}/*.cc)
  list(REVERSE BOBBIN_LAYERS)
  add_custom_command(
    OUTPUT layers.checked
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${source} "-DLAYERS=${BOBBIN_LAYERS}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch layers.checked
    DEPENDS ${script} ${files}
    COMMENT "Checking the order of the layers"
    VERBATIM)
  add_custom_target(check_layers DEPENDS layers.checked)
  add_dependencies(${target} check_layers)
endfunction()
