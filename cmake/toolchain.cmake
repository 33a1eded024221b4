set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# At -O2, GCC vectorises only the loops whose length it knows.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -ftree-vectorize -DNDEBUG")

# Parsing library headers is most of the work of both the compiler and the linter. Compiling a
# layer's files in batches does it once a batch.
option(FOOTFALL_UNITY "Compile each layer in batches" ON)
set(CMAKE_UNITY_BUILD ${FOOTFALL_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Off for users, whose newer compiler may know new warnings.
option(FOOTFALL_WERROR "Treat warnings as errors" OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wfloat-conversion
                    -Wno-missing-field-initializers -Wno-psabi -fno-math-errno
                    $<$<BOOL:${FOOTFALL_WERROR}>:-Werror>)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
