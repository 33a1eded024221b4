footfall_tests()
target_include_directories(clients_tests PRIVATE ${PROJECT_SOURCE_DIR}/clients)
add_dependencies(clients_tests footfall)
