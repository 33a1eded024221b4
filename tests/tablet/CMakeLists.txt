footfall_node_tests(Tablet PROCESSORS 2)
