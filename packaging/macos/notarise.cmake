# Run by CPack on the finished disk image.

set(identity "$ENV{LIDARSCOPE_SIGNING_IDENTITY}")
set(profile "$ENV{LIDARSCOPE_NOTARY_PROFILE}")
if(profile AND NOT identity)
    message(FATAL_ERROR "Only a signed program can be notarised. Set LIDARSCOPE_SIGNING_IDENTITY too.")
endif()

if(identity)
    execute_process(COMMAND codesign --timestamp --sign "${identity}" ${CPACK_PACKAGE_FILES}
        COMMAND_ERROR_IS_FATAL ANY)
endif()
if(profile)
    set(credentials --keychain-profile "${profile}")
    if(DEFINED ENV{LIDARSCOPE_NOTARY_KEYCHAIN})
        list(APPEND credentials --keychain "$ENV{LIDARSCOPE_NOTARY_KEYCHAIN}")
    endif()
    execute_process(COMMAND xcrun notarytool submit ${CPACK_PACKAGE_FILES} ${credentials} --wait
        COMMAND_ERROR_IS_FATAL ANY)
    # If Apple has refused the image, there is no ticket and this fails.
    execute_process(COMMAND xcrun stapler staple ${CPACK_PACKAGE_FILES} COMMAND_ERROR_IS_FATAL ANY)
endif()
