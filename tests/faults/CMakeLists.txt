footfall_tests()
add_dependencies(faults_tests footfall)
