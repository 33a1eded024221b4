file(GLOB suites CONFIGURE_DEPENDS *.test.js)
foreach(suite ${suites})
  get_filename_component(name ${suite} NAME_WE)
  add_test(NAME Tablet.${name} COMMAND node --test-reporter=spec ${suite})
  set_tests_properties(Tablet.${name} PROPERTIES
                       ENVIRONMENT FOOTFALL=$<TARGET_FILE:footfall> PROCESSORS 2 TIMEOUT 300)
endforeach()
