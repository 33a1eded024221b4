# Sanitized builds use Clang: readerwriterqueue explains its fences to no other ThreadSanitizer.
set(FOOTFALL_SANITIZERS "" CACHE STRING "As for -fsanitize=, such as address,undefined")

if(FOOTFALL_SANITIZERS)
  add_compile_options(-fsanitize=${FOOTFALL_SANITIZERS} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g1
                      -fsanitize-ignorelist=${CMAKE_CURRENT_LIST_DIR}/sanitizers.ignore)
  add_link_options(-fsanitize=${FOOTFALL_SANITIZERS})
  add_compile_definitions(FOOTFALL_SANITIZED)
  if(FOOTFALL_SANITIZERS MATCHES address)
    # Bounds checks on spans and arrays catch an overrun that stays inside one allocation.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O1")
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
endif()

# footfall_compile_quickly(target...)
#
# For code that is in no hurry. Optimising is most of what a sanitized build costs.
function(footfall_compile_quickly)
  set(level -O1)
  if(FOOTFALL_SANITIZERS)
    set(level -O0)
  endif()
  foreach(target ${ARGN})
    target_compile_options(${target} PRIVATE ${level})
  endforeach()
endfunction()
