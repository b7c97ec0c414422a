#include "protocols/devices/rplidar/emulated_models.h"

namespace lidarscope::rplidar {

// The modes of the A1, C1 and S1 are those that owners report. The others are invented to cover the rest.
QList<EmulatedModel> emulatedModels()
{
    using enum ReplyType;
    const QByteArray serial = QByteArray::fromHex("E0E1A7ED00000000C0FFEE0000000001");
    const QString standard = u"Standard"_s;
    const QString express = u"Express"_s;
    const QString denseBoost = u"DenseBoost"_s;
    return {
        {u"a1"_s,
         {0x18, {1, 29}, 7, serial},
         115200,
         false,
         "RP LIDAR System.\r\nFirmware Ver 1.29 - rtm, HW Ver 7\r\nModel: 18\r\n",
         3,
         {{0, standard, 508, 12, Standard},
          {1, express, 254, 12, Express},
          {2, u"Boost"_s, 127, 12, Ultra},
          {3, u"Sensitivity"_s, 127, 12, Ultra},
          {4, u"Stability"_s, 201, 12, Ultra}}},
        {u"a2"_s,
         {0x28, {1, 25}, 5, serial},
         115200,
         true,
         "RP LIDAR System.\r\nFirmware Ver 1.25, HW Ver 5\r\nMode: 28\r\n",
         1,
         {{0, standard, 500, 12, Standard}, {1, express, 250, 12, Express}}},
        {u"c1"_s,
         {0x41, {1, 2}, 18, serial},
         460800,
         false,
         "RP S2 LIDAR System.\r\n",
         1,
         {{0, standard, 200, 16, Standard}, {1, denseBoost, 200, 40, Dense}}},
        {u"s1"_s,
         {0x61, {1, 28}, 18, serial},
         256000,
         false,
         {},
         1,
         {{0, standard, 244, 40, Standard}, {1, denseBoost, 108, 40, Dense}}},
        {u"s2"_s,
         {0x71, {1, 1}, 18, serial},
         1000000,
         false,
         "RP S2 LIDAR System.\r\n",
         1,
         {{0, standard, 125, 16, Standard},
          {1, denseBoost, 31.25, 30, Dense},
          {2, u"UltraDense"_s, 31.25, 30, UltraDense},
          {3, u"HQ"_s, 125, 30, Hq}}},
    };
}

} // namespace lidarscope::rplidar
