# Installs the libraries for find_package, and describes the Debian package. The program installs itself, in cli/.

set(exported squarecheck_engine)
install(DIRECTORY engine/include/ TYPE INCLUDE)
if(TARGET squarecheck_testing)
  list(APPEND exported squarecheck_checker squarecheck_support squarecheck_properties squarecheck_interfaces
       squarecheck_adversaries squarecheck_testing)
  install(DIRECTORY properties/include/ TYPE INCLUDE)
endif()

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/squarecheck)
install(TARGETS ${exported} EXPORT squarecheck)
install(EXPORT squarecheck NAMESPACE squarecheck:: FILE squarecheck-targets.cmake DESTINATION ${config_folder})
install(FILES cmake/squarecheck-config.cmake cmake/rapidcheck.cmake DESTINATION ${config_folder})
include(CMakePackageConfigHelpers)
write_basic_package_version_file(squarecheck-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/squarecheck-config-version.cmake DESTINATION ${config_folder})
install(FILES README.md TYPE DOC)
install(DIRECTORY adversaries/regressions DESTINATION ${CMAKE_INSTALL_DOCDIR}/adversaries)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS REGEX "/(node_modules|tests)$" EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The squarecheck project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
