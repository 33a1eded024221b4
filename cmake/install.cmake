# Every destination is relative, so an installed copy works under any prefix and can be moved.
set(data share/footfall)
set(manual share/doc/footfall)

install(TARGETS footfall DESTINATION bin)

# The program finds these by its own path (server/config/folders.h), so the build folder has links.
foreach(folder config soundscapes clients)
  install(DIRECTORY ${folder} DESTINATION ${data} REGEX "/clients/sender$" EXCLUDE)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${data})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/${data}/${folder} SYMBOLIC)
endforeach()

install(FILES README.md LICENSE DESTINATION ${manual})
install(FILES LICENSE DESTINATION ${manual} RENAME copyright)
install(DIRECTORY docs DESTINATION ${manual})
# The manual links to files in ../config.
install(CODE "file(CREATE_LINK ../../footfall/config
                   \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${manual}/config\" SYMBOLIC)")

install(FILES packaging/footfall.service DESTINATION lib/systemd/system)
install(FILES packaging/footfall.sysusers DESTINATION lib/sysusers.d RENAME footfall.conf)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Footfall authors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A daemon that takes foot forces, foot events and the listener's position
over OSC, synthesises each step from physical models, and plays it in a
soundscape on a speaker array or on headphones.")
# The libraries are found from the program. One of them, libmysofa1, brings the default HRTFs.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "jackd2, liblo-tools")
file(GLOB CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/debian/*)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
