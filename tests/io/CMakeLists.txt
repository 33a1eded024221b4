footfall_tests(footfall_io)
