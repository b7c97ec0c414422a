<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
    <name>lidarscope::ActionPanel</name>
    <message>
        <source>More actions</source>
        <translation>다른 동작</translation>
    </message>
</context>
<context>
    <name>lidarscope::Adapter</name>
    <message>
        <source>This device has no action &quot;%1&quot;.</source>
        <translation>이 장치에는 &quot;%1&quot; 동작이 없습니다.</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>연결 해제</translation>
    </message>
    <message>
        <source>Set %1 from %2 to %3.</source>
        <translation>%1을(를) %2에서 %3(으)로 설정합니다.</translation>
    </message>
    <message>
        <source>Send a composed packet</source>
        <translation>작성한 패킷 보내기</translation>
    </message>
</context>
<context>
    <name>lidarscope::AddDeviceDialog</name>
    <message>
        <source>Connect</source>
        <translation>연결</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>장치 추가</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>장치 종류</translation>
    </message>
    <message>
        <source>No port found: plug one in, or type a path</source>
        <translation>포트 없음: 장치를 꽂거나 경로를 입력하세요</translation>
    </message>
    <message>
        <source>The same address works on the command line. You can also paste one here.</source>
        <translation>같은 주소를 명령줄에서도 쓸 수 있습니다. 여기에 주소를 붙여넣어도 됩니다.</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>연결 방식(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Serial port</source>
        <translation>시리얼 포트(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>보드레이트(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>호스트(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>포트(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>주소(&amp;A)</translation>
    </message>
    <message>
        <source>Serial or USB</source>
        <translation>시리얼 또는 USB</translation>
    </message>
    <message>
        <source>Network, TCP</source>
        <translation>네트워크, TCP</translation>
    </message>
    <message>
        <source>Network, UDP</source>
        <translation>네트워크, UDP</translation>
    </message>
    <message>
        <source>Emulated, with no hardware</source>
        <translation>에뮬레이션, 하드웨어 없음</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>자동 감지</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>설정 안 됨</translation>
    </message>
    <message>
        <source>&amp;Detect</source>
        <translation>감지(&amp;D)</translation>
    </message>
    <message>
        <source>Finds the kind of device and its baud rate on this port. It listens first, and then asks questions that change nothing.</source>
        <translation>이 포트의 장치 종류와 보드레이트를 찾습니다. 먼저 수신만 해 보고, 이어서 아무것도 바꾸지 않는 질의를 보냅니다.</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>시리얼 포트</translation>
    </message>
    <message>
        <source>Looking for a device on %1.</source>
        <translation>%1에서 장치를 찾는 중입니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::CheckDialog</name>
    <message>
        <source>Use none</source>
        <translation>사용 안 함</translation>
    </message>
    <message>
        <source>Start the check</source>
        <translation>점검 시작</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Save as HTML…</source>
        <translation>HTML로 저장…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF로 저장…</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>%1 점검</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>보고서</translation>
    </message>
    <message>
        <source>The check starts the device, watches it, and passes or fails it on health, rates, loss, errors, valid returns and blind sectors. It changes no setting. The report appears here.</source>
        <translation>점검은 장치를 시작해 관찰한 뒤 동작 상태, 수신율, 손실, 오류, 유효 반사, 사각 구간으로 합격 여부를 판정합니다. 설정은 바꾸지 않습니다. 보고서는 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>&amp;Watch for</source>
        <translation>관찰 시간(&amp;W)</translation>
    </message>
    <message>
        <source>Choose a &amp;profile…</source>
        <translation>프로파일 선택(&amp;P)…</translation>
    </message>
    <message>
        <source>Also demand the settings and the limits of a profile</source>
        <translation>프로파일의 설정과 한계값도 기준으로 삼습니다</translation>
    </message>
    <message>
        <source>Choose a profile</source>
        <translation>프로파일 선택</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>웹 페이지</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 문서</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>No profile</source>
        <translation>프로파일 없음</translation>
    </message>
    <message>
        <source>Waiting for the first measurements…</source>
        <translation>첫 측정 데이터를 기다리는 중…</translation>
    </message>
    <message>
        <source>Watching the device…</source>
        <translation>장치를 관찰하는 중…</translation>
    </message>
    <message>
        <source>The check was cancelled, so there is no result.</source>
        <translation>점검이 취소되어 결과가 없습니다.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>보고서 저장</translation>
    </message>
    <message>
        <source>Saved the report to %1.</source>
        <translation>보고서를 %1에 저장했습니다.</translation>
    </message>
    <message>
        <source>The check reads the whole recording, and passes or fails the device by it. The report appears here.</source>
        <translation>점검은 기록 전체를 읽고 그에 따라 장치의 합격 여부를 판정합니다. 보고서는 여기에 표시됩니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudFooter</name>
    <message>
        <source>Colour by</source>
        <translation>색상 기준</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>포인트 크기</translation>
    </message>
    <message>
        <source>Points on show</source>
        <translation>표시할 포인트</translation>
    </message>
    <message>
        <source>Frame of reference</source>
        <translation>좌표계</translation>
    </message>
    <message>
        <source>Points in the world frame are drawn as they come, and points in the sensor frame are placed by the pose. A change starts the map afresh.</source>
        <translation>월드 좌표계의 포인트는 그대로 그리고 센서 좌표계의 포인트는 포즈에 따라 배치합니다. 변경하면 지도를 새로 시작합니다.</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Latest frame</source>
        <translation>최신 프레임</translation>
    </message>
    <message>
        <source>Last %1 s</source>
        <translation>최근 %1 s</translation>
    </message>
    <message>
        <source>Frame: automatic</source>
        <translation>좌표계: 자동</translation>
    </message>
    <message>
        <source>Frame: world</source>
        <translation>좌표계: 월드</translation>
    </message>
    <message>
        <source>Frame: sensor</source>
        <translation>좌표계: 센서</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>높이</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>원본 색상</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>경과 시간</translation>
    </message>
    <message>
        <source>No points yet</source>
        <translation>아직 포인트 없음</translation>
    </message>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation>
            <numerusform>포인트 %Ln개</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 m grid</source>
        <translation>%1 m 격자</translation>
    </message>
    <message>
        <source>coarsened to %1 cm</source>
        <translation>%1 cm로 간소화됨</translation>
    </message>
    <message>
        <source>%1 cm voxels</source>
        <translation>%1 cm 복셀</translation>
    </message>
    <message>
        <source>only %1 s held</source>
        <translation>%1 s만 보관됨</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudTools</name>
    <message>
        <source>Slice</source>
        <translation>단면</translation>
    </message>
    <message>
        <source>Eye-dome lighting</source>
        <translation>EDL 조명</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>맞춤</translation>
    </message>
    <message>
        <source>Show the whole map (F). Drag to orbit, drag with the right button or Shift to pan, and scroll to zoom. Click a point for its coordinates.</source>
        <translation>지도 전체를 표시합니다(F). 드래그로 회전, 오른쪽 버튼이나 Shift와 함께 드래그로 이동, 스크롤로 확대/축소합니다. 포인트를 클릭하면 좌표가 표시됩니다.</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>따라가기</translation>
    </message>
    <message>
        <source>Keep the sensor in the middle (C)</source>
        <translation>센서를 가운데에 유지합니다(C)</translation>
    </message>
    <message>
        <source>Show only the points at one height. From the top, that is a floor plan (S)</source>
        <translation>한 높이의 포인트만 표시합니다. 위에서 보면 평면도가 됩니다(S)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Start the map on screen afresh. The device keeps its own.</source>
        <translation>화면의 지도를 새로 시작합니다. 장치의 지도는 유지됩니다.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>시점</translation>
    </message>
    <message>
        <source>Choose from where and how the map is seen</source>
        <translation>지도를 보는 방향과 방식을 선택합니다</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>위에서</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>앞에서</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>옆에서</translation>
    </message>
    <message>
        <source>At an angle</source>
        <translation>비스듬히</translation>
    </message>
    <message>
        <source>Orthographic</source>
        <translation>직교 투영</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudView</name>
    <message>
        <source>3D view</source>
        <translation>3D 뷰</translation>
    </message>
    <message>
        <source>There is no point at that place.</source>
        <translation>그 위치에는 포인트가 없습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::Connection</name>
    <message>
        <source>The connection was started again.</source>
        <translation>연결을 다시 시작했습니다.</translation>
    </message>
    <message>
        <source>The device was disconnected before it had answered.</source>
        <translation>장치가 응답하기 전에 연결이 해제되었습니다.</translation>
    </message>
    <message>
        <source>This device has no channel %1.</source>
        <translation>이 장치에는 %1 채널이 없습니다.</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; is not open.</source>
        <translation>&quot;%1&quot; 채널이 열려 있지 않습니다.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>장치가 연결되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>%1 did not accept a connection within %2 s.</source>
        <translation>%1이(가) %2 s 안에 연결을 받지 않았습니다.</translation>
    </message>
    <message>
        <source>The device is off, or has another address.</source>
        <translation>장치가 꺼져 있거나 주소가 다릅니다.</translation>
    </message>
    <message>
        <source>Check its power, its cable or WiFi, and the address.</source>
        <translation>전원, 케이블 또는 WiFi, 주소를 확인하세요.</translation>
    </message>
    <message>
        <source>No %1 answered.</source>
        <translation>응답하는 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>No %1 answered at %2.</source>
        <translation>%2에서 응답하는 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>The port %1 opened, but no %2 answered at any of these baud rates: %3.</source>
        <translation>%1 포트는 열렸지만 다음 보드레이트에서 응답하는 %2이(가) 없습니다: %3.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are in the protocol of %1.</source>
        <translation>바이트는 수신되지만 %1의 프로토콜입니다.</translation>
    </message>
    <message>
        <source>Open it as %1.</source>
        <translation>%1(으)로 여세요.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are not this protocol.</source>
        <translation>바이트는 수신되지만 이 프로토콜이 아닙니다.</translation>
    </message>
    <message>
        <source>Check the kind of device and the port number.</source>
        <translation>장치 종류와 포트 번호를 확인하세요.</translation>
    </message>
    <message>
        <source>Nothing arrives at all.</source>
        <translation>아무것도 수신되지 않습니다.</translation>
    </message>
    <message>
        <source>Check the address, that the device is powered, and that no firewall is in the way.</source>
        <translation>주소와 장치 전원을 확인하고 방화벽이 막고 있지 않은지 확인하세요.</translation>
    </message>
    <message>
        <source>To find the kind of device and its baud rate, open auto:%1.</source>
        <translation>장치 종류와 보드레이트를 찾으려면 auto:%1을(를) 여세요.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are not this protocol, or are sent at another baud rate.</source>
        <translation>바이트는 수신되지만 이 프로토콜이 아니거나 보드레이트가 다릅니다.</translation>
    </message>
    <message>
        <source>Check that this is the right port, and that the device is connected and powered.</source>
        <translation>포트가 맞는지, 장치가 연결되고 전원이 켜져 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>The device has stopped answering.</source>
        <translation>장치가 더 이상 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>It has lost its power or its link, or is restarting.</source>
        <translation>전원이나 연결이 끊겼거나 재시작 중입니다.</translation>
    </message>
    <message>
        <source>Check its power, and the cable or WiFi.</source>
        <translation>전원과 케이블 또는 WiFi를 확인하세요.</translation>
    </message>
    <message>
        <source>Check its power and its cable.</source>
        <translation>전원과 케이블을 확인하세요.</translation>
    </message>
    <message>
        <source>Datagrams reach this computer, and are dropped there.</source>
        <translation>데이터그램이 이 컴퓨터에 도착한 뒤 버려집니다.</translation>
    </message>
    <message>
        <source>Its receive buffer of %1 KiB overflows.</source>
        <translation>%1 KiB의 수신 버퍼가 넘칩니다.</translation>
    </message>
    <message>
        <source>Allow a larger one with &quot;sudo sysctl net.core.rmem_max=16777216&quot; and connect again, or close programs that keep the processor busy.</source>
        <translation>&quot;sudo sysctl net.core.rmem_max=16777216&quot;으로 버퍼를 늘린 뒤 다시 연결하거나, 프로세서를 많이 쓰는 프로그램을 닫으세요.</translation>
    </message>
    <message>
        <source>Some measurements are damaged or lost on the way, and are left out.</source>
        <translation>일부 측정 데이터가 전송 중에 손상되거나 손실되어 제외됩니다.</translation>
    </message>
    <message>
        <source>The serial line drops or changes bytes.</source>
        <translation>시리얼 회선에서 바이트가 빠지거나 바뀝니다.</translation>
    </message>
    <message>
        <source>Check the cable and its plugs, keep it away from motors, and try another USB socket.</source>
        <translation>케이블과 커넥터를 확인하고 모터에서 멀리 둔 뒤 다른 USB 단자에 꽂아 보세요.</translation>
    </message>
    <message>
        <source>The network loses or damages datagrams.</source>
        <translation>네트워크에서 데이터그램이 손실되거나 손상됩니다.</translation>
    </message>
    <message>
        <source>Use a direct cable, or move closer if it is WiFi.</source>
        <translation>케이블로 직접 연결하거나, WiFi라면 더 가까이 가세요.</translation>
    </message>
    <message>
        <source>This link loses nothing itself, so the device or a converter in between sends them so.</source>
        <translation>이 연결 자체에는 손실이 없으므로 장치나 중간의 변환기가 그렇게 보내는 것입니다.</translation>
    </message>
    <message>
        <source>Look at the damaged packets in the inspector, and restart the device.</source>
        <translation>분석기에서 손상된 패킷을 살펴보고 장치를 재시작하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::DetailsPanel</name>
    <message>
        <source>Identity</source>
        <translation>식별 정보</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>실시간 값</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>수신</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>진단 결과</translation>
    </message>
    <message>
        <source>Device details</source>
        <translation>장치 세부 정보</translation>
    </message>
    <message>
        <source>Good packets</source>
        <translation>정상 패킷</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Copy the value</source>
        <translation>값 복사</translation>
    </message>
    <message>
        <source>Copy everything</source>
        <translation>모두 복사</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>lidarscope::DeviceTab</name>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>동작</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>주행</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: 완료했습니다.</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>연결(&amp;C)</translation>
    </message>
    <message>
        <source>Connect to the device again</source>
        <translation>장치에 다시 연결합니다</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>연결 해제(&amp;D)</translation>
    </message>
    <message>
        <source>Let go of the device, and keep what is on show</source>
        <translation>장치 연결을 해제하고 화면의 내용은 유지합니다</translation>
    </message>
    <message>
        <source>A recording is running. It will end here, and its file will be kept.</source>
        <translation>기록 중입니다. 기록은 여기서 끝나며 파일은 유지됩니다.</translation>
    </message>
    <message>
        <source>An export is running. It will be cancelled.</source>
        <translation>내보내는 중입니다. 내보내기가 취소됩니다.</translation>
    </message>
    <message>
        <source>Some changed settings have not been applied to the device.</source>
        <translation>변경한 설정 중 일부가 장치에 적용되지 않았습니다.</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>기준점</translation>
    </message>
</context>
<context>
    <name>lidarscope::DeviceViews</name>
    <message>
        <source>Map</source>
        <translation>지도</translation>
    </message>
    <message>
        <source>3D map</source>
        <translation>3D 지도</translation>
    </message>
    <message>
        <source>2D scan</source>
        <translation>2D 스캔</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>카메라</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>그래프</translation>
    </message>
</context>
<context>
    <name>lidarscope::DrivePadForm</name>
    <message>
        <source>Stop</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>Arm driving</source>
        <translation>주행 활성화</translation>
    </message>
    <message>
        <source>What is sent</source>
        <translation>보내는 내용</translation>
    </message>
    <message>
        <source>Not armed: nothing is sent.</source>
        <translation>비활성: 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Driving: %1. Let go to stop.</source>
        <translation>주행 중: %1. 놓으면 정지합니다.</translation>
    </message>
    <message>
        <source>Hold a button or an arrow key.</source>
        <translation>버튼이나 화살표 키를 누르고 계세요.</translation>
    </message>
    <message>
        <source>Hold a button, or click here for the keys.</source>
        <translation>버튼을 누르고 있거나, 키보드를 쓰려면 여기를 클릭하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ExportBar</name>
    <message>
        <source>Wrote %1.</source>
        <translation>%1을(를) 저장했습니다.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>내보낼 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Export the whole file</source>
        <translation>파일 전체 내보내기</translation>
    </message>
    <message>
        <source>Export what is on show</source>
        <translation>표시된 내용 내보내기</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>뷰 저장</translation>
    </message>
    <message>
        <source>Picture, PNG</source>
        <translation>그림, PNG</translation>
    </message>
    <message>
        <source>The trajectory on show has no times. Record the device and export the recording.</source>
        <translation>표시된 궤적에는 시간 정보가 없습니다. 장치를 기록한 뒤 그 기록을 내보내세요.</translation>
    </message>
    <message>
        <source>Exporting to %1</source>
        <translation>%1에 내보내는 중</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>Save the &amp;view as PNG…</source>
        <translation>뷰를 PNG로 저장(&amp;V)…</translation>
    </message>
</context>
<context>
    <name>lidarscope::ExportJob</name>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>내보내기가 취소되어 파일을 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 is not a plain file, so it cannot be read again.</source>
        <translation>%1은(는) 일반 파일이 아니어서 다시 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Damaged packets left out: %1.</source>
        <translation>제외된 손상 패킷: %1.</translation>
    </message>
    <message>
        <source>This is the map on show, thinned to one point in each cube of %1 cm.</source>
        <translation>화면에 표시된 지도로, %1 cm 정육면체마다 포인트 하나만 남긴 것입니다.</translation>
    </message>
    <message>
        <source>This is the latest scan only.</source>
        <translation>최신 스캔 하나뿐입니다.</translation>
    </message>
    <message>
        <source>For every point, record the device and export the recording.</source>
        <translation>모든 포인트가 필요하면 장치를 기록한 뒤 그 기록을 내보내세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::FieldTreeModel</name>
    <message>
        <source>Field</source>
        <translation>필드</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
</context>
<context>
    <name>lidarscope::FindingsList</name>
    <message numerus="yes">
        <source>%n more under Device</source>
        <translation>
            <numerusform>장치 탭에 %n개 더 있음</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::FoundDevices</name>
    <message>
        <source>Devices found on the network</source>
        <translation>네트워크에서 찾은 장치</translation>
    </message>
    <message>
        <source>Found on the network</source>
        <translation>네트워크에서 찾음</translation>
    </message>
    <message>
        <source>Looking for devices that announce themselves. None has so far.</source>
        <translation>자신을 알리는 장치를 찾는 중입니다. 아직 없습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::HexDialog</name>
    <message>
        <source>Send</source>
        <translation>보내기</translation>
    </message>
    <message>
        <source>Decode or send a packet</source>
        <translation>패킷 디코딩 또는 보내기</translation>
    </message>
    <message>
        <source>Decode a packet</source>
        <translation>패킷 디코딩</translation>
    </message>
    <message>
        <source>Raw hex</source>
        <translation>원시 16진수</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>장치에서 수신</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>장치로 송신</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>16진수 바이트</translation>
    </message>
    <message>
        <source>Paste or type hex, or choose a packet to build it from its fields.</source>
        <translation>16진수를 붙여넣거나 입력하세요. 패킷을 골라 필드로 작성할 수도 있습니다.</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>패킷</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>방향</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>보내는 중…</translation>
    </message>
    <message>
        <source>Sent %1 B. Any answer is in the packet list.</source>
        <translation>%1 B를 보냈습니다. 응답이 있으면 패킷 목록에 표시됩니다.</translation>
    </message>
    <message>
        <source>Send a packet</source>
        <translation>패킷 보내기</translation>
    </message>
</context>
<context>
    <name>lidarscope::HexView</name>
    <message>
        <source>Packet bytes</source>
        <translation>패킷 바이트</translation>
    </message>
</context>
<context>
    <name>lidarscope::HttpLink</name>
    <message>
        <source>The reply from %1 is larger than the %2 KiB that Lidarscope accepts.</source>
        <translation>%1의 응답이 Lidarscope의 허용 한도인 %2 KiB보다 큽니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ImagePane</name>
    <message>
        <source>%L1 px</source>
        <translation>%L1 px</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>grey %1</source>
        <translation>밝기 %1</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>정합 없음</translation>
    </message>
    <message>
        <source>%1, depth %2</source>
        <translation>%1, 깊이 %2</translation>
    </message>
    <message>
        <source>%1, not calibrated</source>
        <translation>%1, 캘리브레이션 없음</translation>
    </message>
    <message>
        <source>No pixel has a match.</source>
        <translation>정합된 픽셀이 없습니다.</translation>
    </message>
    <message>
        <source>%1   black: no match</source>
        <translation>%1   검정: 정합 없음</translation>
    </message>
</context>
<context>
    <name>lidarscope::ImageView</name>
    <message>
        <source>Freeze</source>
        <translation>화면 고정</translation>
    </message>
    <message>
        <source>Frame history</source>
        <translation>프레임 이력</translation>
    </message>
    <message>
        <source>Step back through the last frames</source>
        <translation>최근 프레임을 되돌려 봅니다</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>No images yet. Start the cameras under Actions, in the side panel.
If they run and nothing comes, look for missing fragments in the packet list.</source>
        <translation>아직 이미지가 없습니다. 사이드 패널의 동작 탭에서 카메라를 시작하세요.
실행 중인데도 오지 않으면 패킷 목록에서 누락된 조각을 찾아보세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::Inspector</name>
    <message>
        <source>Filter</source>
        <translation>필터</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>찾기</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>패킷</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>일시 정지</translation>
    </message>
    <message>
        <source>Hold the list still. What arrives meanwhile is added afterwards.</source>
        <translation>목록을 멈춥니다. 그동안 수신된 패킷은 나중에 추가됩니다.</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>따라가기</translation>
    </message>
    <message>
        <source>Keep the latest packet on show</source>
        <translation>항상 최신 패킷을 표시합니다</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>목록을 비웁니다</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Show counts and rates by type</source>
        <translation>유형별 개수와 수신율을 표시합니다</translation>
    </message>
    <message>
        <source>Hex…</source>
        <translation>16진수…</translation>
    </message>
    <message>
        <source>Paste hex to decode it, or compose a packet and send it</source>
        <translation>16진수를 붙여넣어 디코딩하거나 패킷을 작성해 보냅니다</translation>
    </message>
    <message>
        <source>Copy bytes as hex</source>
        <translation>바이트를 16진수로 복사</translation>
    </message>
    <message>
        <source>Copy bytes as a C array</source>
        <translation>바이트를 C 배열로 복사</translation>
    </message>
    <message>
        <source>Copy packet as JSON</source>
        <translation>패킷을 JSON으로 복사</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>복사</translation>
    </message>
    <message>
        <source>Copy the chosen packet, field or bytes</source>
        <translation>선택한 패킷, 필드 또는 바이트를 복사합니다</translation>
    </message>
    <message>
        <source>Packet list</source>
        <translation>패킷 목록</translation>
    </message>
    <message>
        <source>Packet fields</source>
        <translation>패킷 필드</translation>
    </message>
    <message>
        <source>%1 listed</source>
        <translation>%1개 표시</translation>
    </message>
    <message>
        <source>%1 of %2 listed</source>
        <translation>%2개 중 %1개 표시</translation>
    </message>
    <message>
        <source>filtering…</source>
        <translation>필터링 중…</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1개 대기 중</translation>
    </message>
    <message>
        <source>Filter: type == odometry &amp;&amp; position.x &gt; 2</source>
        <translation>필터: type == odometry &amp;&amp; position.x &gt; 2</translation>
    </message>
    <message>
        <source>Examples: !ok, direction == out, bytes contains fa:5a. Down lists names.</source>
        <translation>예: !ok, direction == out, bytes contains fa:5a. 아래쪽 화살표 키를 누르면 이름이 나열됩니다.</translation>
    </message>
    <message>
        <source>Find: !ok</source>
        <translation>찾기: !ok</translation>
    </message>
    <message>
        <source>Go to the next packet that matches (Enter or F3), or the one before (Shift+F3)</source>
        <translation>일치하는 다음 패킷(Enter 또는 F3)이나 이전 패킷(Shift+F3)으로 이동합니다</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>다음 찾기</translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation>이전 찾기</translation>
    </message>
    <message>
        <source>No packet in the list matches.</source>
        <translation>목록에 일치하는 패킷이 없습니다.</translation>
    </message>
    <message>
        <source>Nothing matches, and &quot;%1&quot; is not among the fields seen so far.</source>
        <translation>일치하는 항목이 없으며 지금까지 본 필드에 &quot;%1&quot;은(는) 없습니다.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>검색 중…</translation>
    </message>
    <message>
        <source>The packet of that point has left the list.</source>
        <translation>그 포인트의 패킷은 더 이상 목록에 없습니다.</translation>
    </message>
    <message>
        <source>The filter hid that packet, so it was cleared.</source>
        <translation>필터가 그 패킷을 가리고 있어 필터를 지웠습니다.</translation>
    </message>
    <message>
        <source>The points of this packet are compressed, so that one has no bytes of its own.</source>
        <translation>이 패킷의 포인트는 압축되어 있어 개별 바이트가 없습니다.</translation>
    </message>
    <message>
        <source>Choose a packet to see its fields.</source>
        <translation>패킷을 선택하면 필드가 표시됩니다.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln older one(s) dropped</source>
        <translation>
            <numerusform>오래된 %Ln개 버림</numerusform>
        </translation>
    </message>
    <message>
        <source>No packets yet.</source>
        <translation>아직 패킷이 없습니다.</translation>
    </message>
    <message>
        <source>No packet matches the filter.</source>
        <translation>필터와 일치하는 패킷이 없습니다.</translation>
    </message>
    <message>
        <source>Filter packets</source>
        <translation>패킷 필터</translation>
    </message>
    <message>
        <source>Find a packet</source>
        <translation>패킷 찾기</translation>
    </message>
    <message>
        <source>This point is older than the latest frames, so it no longer leads to its packet.</source>
        <translation>이 포인트는 최근 프레임보다 오래되어 패킷을 찾을 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::JoinedPage</name>
    <message>
        <source>Save on the scanner</source>
        <translation>스캐너에 저장</translation>
    </message>
    <message>
        <source>This computer must be on the same network to open it.
Save first, so that the scanner keeps the network when it is switched off.</source>
        <translation>스캐너를 열려면 이 컴퓨터가 같은 네트워크에 있어야 합니다.
전원을 꺼도 네트워크가 유지되도록 먼저 저장하세요.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot;</source>
        <translation>스캐너가 &quot;%1&quot;에 접속했습니다</translation>
    </message>
</context>
<context>
    <name>lidarscope::Label</name>
    <message>
        <source>Not a packet</source>
        <translation>패킷 아님</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>잘림</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>체크섬 오류</translation>
    </message>
    <message>
        <source>Wrong length</source>
        <translation>길이 오류</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>너무 큼</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>형식 오류</translation>
    </message>
    <message>
        <source>Bad compression</source>
        <translation>압축 오류</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>의심됨</translation>
    </message>
    <message>
        <source>Fragments missing</source>
        <translation>조각 누락</translation>
    </message>
    <message>
        <source>Unexpected</source>
        <translation>예상 밖</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>텍스트</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>메서드</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>매개변수</translation>
    </message>
    <message>
        <source>HTTP status</source>
        <translation>HTTP 상태</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>본문</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>기준점</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>프로젝트</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>카메라</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>모터</translation>
    </message>
    <message>
        <source>WiFi</source>
        <translation>WiFi</translation>
    </message>
    <message>
        <source>RTK</source>
        <translation>RTK</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>유지보수</translation>
    </message>
    <message>
        <source>Start job</source>
        <translation>작업 시작</translation>
    </message>
    <message>
        <source>End job</source>
        <translation>작업 종료</translation>
    </message>
    <message>
        <source>Read the job status</source>
        <translation>작업 상태 읽기</translation>
    </message>
    <message>
        <source>Read the mapping state</source>
        <translation>매핑 상태 읽기</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>Add control point (SLAM2000)</source>
        <translation>기준점 추가(SLAM2000)</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>이름 바꾸기</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>List control points</source>
        <translation>기준점 나열</translation>
    </message>
    <message>
        <source>Read the versions</source>
        <translation>버전 읽기</translation>
    </message>
    <message>
        <source>Read the serial number</source>
        <translation>일련번호 읽기</translation>
    </message>
    <message>
        <source>Read the main board</source>
        <translation>메인 보드 읽기</translation>
    </message>
    <message>
        <source>Explain the status words</source>
        <translation>상태 워드 해석</translation>
    </message>
    <message>
        <source>Read the battery</source>
        <translation>배터리 읽기</translation>
    </message>
    <message>
        <source>Read the storage</source>
        <translation>저장 공간 읽기</translation>
    </message>
    <message>
        <source>Read the running state</source>
        <translation>실행 상태 읽기</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>시계 맞추기</translation>
    </message>
    <message>
        <source>Read the clock</source>
        <translation>시계 읽기</translation>
    </message>
    <message>
        <source>Look up a time zone</source>
        <translation>시간대 조회</translation>
    </message>
    <message>
        <source>Read the project</source>
        <translation>프로젝트 읽기</translation>
    </message>
    <message>
        <source>Set the project</source>
        <translation>프로젝트 설정</translation>
    </message>
    <message>
        <source>Take a picture</source>
        <translation>사진 촬영</translation>
    </message>
    <message>
        <source>Read the cameras</source>
        <translation>카메라 읽기</translation>
    </message>
    <message>
        <source>Control a camera</source>
        <translation>카메라 제어</translation>
    </message>
    <message>
        <source>Read the motor board</source>
        <translation>모터 보드 읽기</translation>
    </message>
    <message>
        <source>Set the motor speed</source>
        <translation>모터 속도 설정</translation>
    </message>
    <message>
        <source>Set the run mode</source>
        <translation>운용 모드 설정</translation>
    </message>
    <message>
        <source>Read the WiFi band</source>
        <translation>WiFi 대역 읽기</translation>
    </message>
    <message>
        <source>Set the WiFi band</source>
        <translation>WiFi 대역 설정</translation>
    </message>
    <message>
        <source>Read the NTRIP settings</source>
        <translation>NTRIP 설정 읽기</translation>
    </message>
    <message>
        <source>Set the NTRIP caster</source>
        <translation>NTRIP 캐스터 설정</translation>
    </message>
    <message>
        <source>Set the NTRIP account</source>
        <translation>NTRIP 계정 설정</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>재시작</translation>
    </message>
    <message>
        <source>Power-cycle</source>
        <translation>전원 껐다 켜기</translation>
    </message>
    <message>
        <source>Format the storage</source>
        <translation>저장 장치 포맷</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>스트림</translation>
    </message>
    <message>
        <source>Clouds (version 1)</source>
        <translation>포인트 클라우드(버전 1)</translation>
    </message>
    <message>
        <source>Poses (version 1)</source>
        <translation>포즈(버전 1)</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Time of week</source>
        <translation>주간 시각(TOW)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Orientation (x, y, z, w)</source>
        <translation>자세(x, y, z, w)</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>패딩</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>구분자</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>빨강</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>초록</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>파랑</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>First points</source>
        <translation>처음 포인트</translation>
    </message>
    <message>
        <source>Each point</source>
        <translation>각 포인트</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>포즈</translation>
    </message>
    <message>
        <source>Payload length</source>
        <translation>페이로드 길이</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>버전</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>포즈</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>포인트 클라우드</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>배터리</translation>
    </message>
    <message>
        <source>Battery temperature</source>
        <translation>배터리 온도</translation>
    </message>
    <message>
        <source>Battery voltage</source>
        <translation>배터리 전압</translation>
    </message>
    <message>
        <source>Battery current</source>
        <translation>배터리 전류</translation>
    </message>
    <message>
        <source>Battery cycles</source>
        <translation>배터리 사이클</translation>
    </message>
    <message>
        <source>Free storage</source>
        <translation>남은 저장 공간</translation>
    </message>
    <message>
        <source>Total storage</source>
        <translation>전체 저장 공간</translation>
    </message>
    <message>
        <source>CPU temperature</source>
        <translation>CPU 온도</translation>
    </message>
    <message>
        <source>CPU use</source>
        <translation>CPU 사용률</translation>
    </message>
    <message>
        <source>Memory use</source>
        <translation>메모리 사용률</translation>
    </message>
    <message>
        <source>Recording time</source>
        <translation>기록 시간</translation>
    </message>
    <message>
        <source>Board temperature</source>
        <translation>보드 온도</translation>
    </message>
    <message>
        <source>FPGA temperature</source>
        <translation>FPGA 온도</translation>
    </message>
    <message>
        <source>Motor speed</source>
        <translation>모터 속도</translation>
    </message>
    <message>
        <source>End any job and restart the scanner. If this stays, it needs service.</source>
        <translation>작업을 끝내고 스캐너를 재시작하세요. 계속되면 수리가 필요합니다.</translation>
    </message>
    <message>
        <source>Leave the power on until the upgrade has finished.</source>
        <translation>업그레이드가 끝날 때까지 전원을 켜 두세요.</translation>
    </message>
    <message>
        <source>Ask the vendor to activate it.</source>
        <translation>제조사에 활성화를 요청하세요.</translation>
    </message>
    <message>
        <source>Copy old projects off the SSD, and delete them there.</source>
        <translation>오래된 프로젝트를 SSD에서 복사해 둔 뒤 삭제하세요.</translation>
    </message>
    <message>
        <source>Let the scanner warm up.</source>
        <translation>스캐너를 예열하세요.</translation>
    </message>
    <message>
        <source>Let the scanner cool down in the shade.</source>
        <translation>스캐너를 그늘에서 식히세요.</translation>
    </message>
    <message>
        <source>Set the clock.</source>
        <translation>시계를 맞추세요.</translation>
    </message>
    <message>
        <source>Check that the SSD is seated and has room.</source>
        <translation>SSD가 제대로 장착되었고 여유 공간이 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>WiFi is down.</source>
        <translation>WiFi가 작동하지 않습니다.</translation>
    </message>
    <message>
        <source>The UUID could not be read.</source>
        <translation>UUID를 읽지 못했습니다.</translation>
    </message>
    <message>
        <source>The scanner is not activated.</source>
        <translation>스캐너가 활성화되지 않았습니다.</translation>
    </message>
    <message>
        <source>It is recording.</source>
        <translation>기록 중입니다.</translation>
    </message>
    <message>
        <source>Shutdown flag (meaning unclear).</source>
        <translation>종료 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>The SSD is unhealthy.</source>
        <translation>SSD 상태가 좋지 않습니다.</translation>
    </message>
    <message>
        <source>Copy the projects off, then format or replace the SSD.</source>
        <translation>프로젝트를 복사해 둔 뒤 SSD를 포맷하거나 교체하세요.</translation>
    </message>
    <message>
        <source>SSD USB mount flag (meaning unclear).</source>
        <translation>SSD USB 마운트 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Mapping has failed.</source>
        <translation>매핑에 실패했습니다.</translation>
    </message>
    <message>
        <source>End the job, and start a new one.</source>
        <translation>작업을 끝내고 새 작업을 시작하세요.</translation>
    </message>
    <message>
        <source>Less than 20 GB is free.</source>
        <translation>남은 공간이 20 GB 미만입니다.</translation>
    </message>
    <message>
        <source>Less than 10 GB is free, so no job can run.</source>
        <translation>남은 공간이 10 GB 미만이어서 작업을 할 수 없습니다.</translation>
    </message>
    <message>
        <source>The network is down.</source>
        <translation>네트워크가 작동하지 않습니다.</translation>
    </message>
    <message>
        <source>The RTK module is offline.</source>
        <translation>RTK 모듈이 오프라인입니다.</translation>
    </message>
    <message>
        <source>If the job needs RTK, check that the module is attached.</source>
        <translation>작업에 RTK가 필요하면 모듈이 장착되었는지 확인하세요.</translation>
    </message>
    <message>
        <source>The RTK module is being upgraded.</source>
        <translation>RTK 모듈을 업그레이드하는 중입니다.</translation>
    </message>
    <message>
        <source>RTK corrections have timed out.</source>
        <translation>RTK 보정 데이터가 시간 초과되었습니다.</translation>
    </message>
    <message>
        <source>Check the internet connection, the NTRIP caster and the mount point.</source>
        <translation>인터넷 연결, NTRIP 캐스터, 마운트 포인트를 확인하세요.</translation>
    </message>
    <message>
        <source>The NTRIP login is wrong.</source>
        <translation>NTRIP 로그인 정보가 틀렸습니다.</translation>
    </message>
    <message>
        <source>Check the user and the password in the RTK settings.</source>
        <translation>RTK 설정의 사용자와 비밀번호를 확인하세요.</translation>
    </message>
    <message>
        <source>Data is ready.</source>
        <translation>데이터가 준비되었습니다.</translation>
    </message>
    <message>
        <source>It is offline.</source>
        <translation>오프라인입니다.</translation>
    </message>
    <message>
        <source>Its firmware version is wrong.</source>
        <translation>펌웨어 버전이 잘못되었습니다.</translation>
    </message>
    <message>
        <source>Update the firmware.</source>
        <translation>펌웨어를 업데이트하세요.</translation>
    </message>
    <message>
        <source>It is being upgraded.</source>
        <translation>업그레이드 중입니다.</translation>
    </message>
    <message>
        <source>The main processor is too cold.</source>
        <translation>메인 프로세서 온도가 너무 낮습니다.</translation>
    </message>
    <message>
        <source>The main processor is too hot.</source>
        <translation>메인 프로세서 온도가 너무 높습니다.</translation>
    </message>
    <message>
        <source>The FPGA is too cold.</source>
        <translation>FPGA 온도가 너무 낮습니다.</translation>
    </message>
    <message>
        <source>The FPGA is too hot.</source>
        <translation>FPGA 온도가 너무 높습니다.</translation>
    </message>
    <message>
        <source>The battery is being upgraded.</source>
        <translation>배터리를 업그레이드하는 중입니다.</translation>
    </message>
    <message>
        <source>The battery is offline.</source>
        <translation>배터리가 오프라인입니다.</translation>
    </message>
    <message>
        <source>Check that the battery is seated.</source>
        <translation>배터리가 제대로 장착되었는지 확인하세요.</translation>
    </message>
    <message>
        <source>The LiDAR&apos;s power is off.</source>
        <translation>LiDAR 전원이 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>Its program file cannot be read.</source>
        <translation>프로그램 파일을 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Its program did not load.</source>
        <translation>프로그램이 로드되지 않았습니다.</translation>
    </message>
    <message>
        <source>Its version could not be read.</source>
        <translation>버전을 읽지 못했습니다.</translation>
    </message>
    <message>
        <source>It is not ready.</source>
        <translation>준비되지 않았습니다.</translation>
    </message>
    <message>
        <source>Its time is not calibrated.</source>
        <translation>시간이 보정되지 않았습니다.</translation>
    </message>
    <message>
        <source>There is no external PPS signal.</source>
        <translation>외부 PPS 신호가 없습니다.</translation>
    </message>
    <message>
        <source>GNSS time messages (RMC) have timed out.</source>
        <translation>GNSS 시각 메시지(RMC)가 시간 초과되었습니다.</translation>
    </message>
    <message>
        <source>GNSS time messages (RMC) are faulty.</source>
        <translation>GNSS 시각 메시지(RMC)에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>The encoder&apos;s resolution is wrong.</source>
        <translation>엔코더 분해능이 잘못되었습니다.</translation>
    </message>
    <message>
        <source>The encoder&apos;s signal is faulty.</source>
        <translation>엔코더 신호에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Encoder phase A is faulty.</source>
        <translation>엔코더 A상에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Encoder phase B is faulty.</source>
        <translation>엔코더 B상에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Encoder phase Z is faulty.</source>
        <translation>엔코더 Z상에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>The IMU is not configured.</source>
        <translation>IMU가 구성되지 않았습니다.</translation>
    </message>
    <message>
        <source>The real-time clock is not configured.</source>
        <translation>실시간 시계가 구성되지 않았습니다.</translation>
    </message>
    <message>
        <source>The real-time clock has lost its power.</source>
        <translation>실시간 시계의 전원이 끊겼습니다.</translation>
    </message>
    <message>
        <source>Its data is faulty.</source>
        <translation>데이터에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Reading its data has stalled.</source>
        <translation>데이터 읽기가 멈췄습니다.</translation>
    </message>
    <message>
        <source>Time synchronisation flag (meaning unclear).</source>
        <translation>시각 동기화 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Writing its data has stalled.</source>
        <translation>데이터 쓰기가 멈췄습니다.</translation>
    </message>
    <message>
        <source>Online flag (meaning unclear).</source>
        <translation>온라인 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Accelerometer flag (meaning unclear).</source>
        <translation>가속도계 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Gyroscope flag (meaning unclear).</source>
        <translation>자이로스코프 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Barometer flag (meaning unclear).</source>
        <translation>기압계 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Magnetometer flag (meaning unclear).</source>
        <translation>지자기 센서 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Completion flag (meaning unclear).</source>
        <translation>완료 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>Correctness flag (meaning unclear).</source>
        <translation>정확성 플래그(의미 불명).</translation>
    </message>
    <message>
        <source>The PPS signal has stalled.</source>
        <translation>PPS 신호가 멈췄습니다.</translation>
    </message>
    <message>
        <source>The time message is missing.</source>
        <translation>시각 메시지가 없습니다.</translation>
    </message>
    <message>
        <source>It is disconnected.</source>
        <translation>연결이 끊겼습니다.</translation>
    </message>
    <message>
        <source>It sends no data.</source>
        <translation>데이터를 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Its data cannot be written.</source>
        <translation>데이터를 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>Its data is written too slowly.</source>
        <translation>데이터 쓰기가 너무 느립니다.</translation>
    </message>
    <message>
        <source>It is not synchronised.</source>
        <translation>동기화되지 않았습니다.</translation>
    </message>
    <message>
        <source>Its internal temperature is out of range.</source>
        <translation>내부 온도가 범위를 벗어났습니다.</translation>
    </message>
    <message>
        <source>Its surroundings are too hot.</source>
        <translation>주변 온도가 너무 높습니다.</translation>
    </message>
    <message>
        <source>It has stopped because of its temperature.</source>
        <translation>온도 때문에 정지했습니다.</translation>
    </message>
    <message>
        <source>Its power supply is faulty.</source>
        <translation>전원 공급에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Try a charged battery.</source>
        <translation>충전된 배터리로 바꿔 보세요.</translation>
    </message>
    <message>
        <source>Its parameters are faulty.</source>
        <translation>매개변수에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Its scanning unit is recovering.</source>
        <translation>스캔 유닛이 복구 중입니다.</translation>
    </message>
    <message>
        <source>Its scanning unit is faulty.</source>
        <translation>스캔 유닛에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Its upgrade is done.</source>
        <translation>업그레이드가 끝났습니다.</translation>
    </message>
    <message>
        <source>Its GPS signal is faulty.</source>
        <translation>GPS 신호에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>Its PPS signal is faulty.</source>
        <translation>PPS 신호에 이상이 있습니다.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s pipeline has failed.</source>
        <translation>광학 카메라의 파이프라인에 장애가 발생했습니다.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s recording has failed.</source>
        <translation>광학 카메라의 기록에 실패했습니다.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s data sharing has failed.</source>
        <translation>광학 카메라의 데이터 공유에 실패했습니다.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s YUV sharing has failed.</source>
        <translation>광학 카메라의 YUV 공유에 실패했습니다.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s snapshot has failed.</source>
        <translation>광학 카메라의 스냅샷에 실패했습니다.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s burst has failed.</source>
        <translation>광학 카메라의 연속 촬영에 실패했습니다.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s pipeline has failed.</source>
        <translation>컬러 카메라의 파이프라인에 장애가 발생했습니다.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s recording has failed.</source>
        <translation>컬러 카메라의 기록에 실패했습니다.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s data sharing has failed.</source>
        <translation>컬러 카메라의 데이터 공유에 실패했습니다.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s YUV sharing has failed.</source>
        <translation>컬러 카메라의 YUV 공유에 실패했습니다.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s snapshot has failed.</source>
        <translation>컬러 카메라의 스냅샷에 실패했습니다.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s burst has failed.</source>
        <translation>컬러 카메라의 연속 촬영에 실패했습니다.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>시스템</translation>
    </message>
    <message>
        <source>Microcontroller</source>
        <translation>마이크로컨트롤러</translation>
    </message>
    <message>
        <source>FPGA</source>
        <translation>FPGA</translation>
    </message>
    <message>
        <source>Precision IMU</source>
        <translation>정밀 IMU</translation>
    </message>
    <message>
        <source>IMU</source>
        <translation>IMU</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>엔코더</translation>
    </message>
    <message>
        <source>Time synchronisation</source>
        <translation>시각 동기화</translation>
    </message>
    <message>
        <source>LiDAR</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Main processor</source>
        <translation>메인 프로세서</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>명령</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>네트워크</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Access point</source>
        <translation>액세스 포인트</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>주파수</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>신호</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>플래그</translation>
    </message>
    <message>
        <source>Text prefix</source>
        <translation>텍스트 접두사</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>페이로드</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>개수</translation>
    </message>
    <message>
        <source>Spare element</source>
        <translation>여분 요소</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>식별자</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>초</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>마이크로초</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>카운터</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>위치 x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>위치 y</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>헤딩</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>회전 속도</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>회전 속도</translation>
    </message>
    <message>
        <source>Left stall</source>
        <translation>왼쪽 스톨</translation>
    </message>
    <message>
        <source>Right stall</source>
        <translation>오른쪽 스톨</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>레이저</translation>
    </message>
    <message>
        <source>Odometry</source>
        <translation>오도메트리</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>인수</translation>
    </message>
    <message>
        <source>Left, right and disparity</source>
        <translation>왼쪽, 오른쪽, 시차</translation>
    </message>
    <message>
        <source>Left and disparity</source>
        <translation>왼쪽과 시차</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>왼쪽과 오른쪽</translation>
    </message>
    <message>
        <source>Left and right, not rectified</source>
        <translation>왼쪽과 오른쪽, 정렬 보정 안 함</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>프레임 속도</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>게인</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>노출</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>프레임 번호</translation>
    </message>
    <message>
        <source>Disparities</source>
        <translation>시차 단계 수</translation>
    </message>
    <message>
        <source>Stereo post-filter</source>
        <translation>스테레오 후처리 필터</translation>
    </message>
    <message>
        <source>HDR</source>
        <translation>HDR</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>너비</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>높이</translation>
    </message>
    <message>
        <source>Automatic exposure</source>
        <translation>자동 노출</translation>
    </message>
    <message>
        <source>On</source>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>최댓값</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>감쇠</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>임계값</translation>
    </message>
    <message>
        <source>White balance</source>
        <translation>화이트 밸런스</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>Intrinsics</source>
        <translation>내부 파라미터</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>왜곡</translation>
    </message>
    <message>
        <source>Rectification</source>
        <translation>정렬 보정</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>투영</translation>
    </message>
    <message>
        <source>Focal length x</source>
        <translation>초점 거리 x</translation>
    </message>
    <message>
        <source>Focal length y</source>
        <translation>초점 거리 y</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>주점 x</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>주점 y</translation>
    </message>
    <message>
        <source>Translation x</source>
        <translation>병진 x</translation>
    </message>
    <message>
        <source>Translation y</source>
        <translation>병진 y</translation>
    </message>
    <message>
        <source>Translation z</source>
        <translation>병진 z</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>롤</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>피치</translation>
    </message>
    <message>
        <source>Yaw</source>
        <translation>요</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>스트림</translation>
    </message>
    <message>
        <source>Second knee</source>
        <translation>두 번째 니 포인트</translation>
    </message>
    <message>
        <source>First knee</source>
        <translation>첫 번째 니 포인트</translation>
    </message>
    <message>
        <source>Level of the third slope</source>
        <translation>세 번째 구간 레벨</translation>
    </message>
    <message>
        <source>Level of the second slope</source>
        <translation>두 번째 구간 레벨</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>기울기 구간 수</translation>
    </message>
    <message>
        <source>Rectified</source>
        <translation>정렬 보정됨</translation>
    </message>
    <message>
        <source>Frame numbers</source>
        <translation>프레임 번호</translation>
    </message>
    <message>
        <source>Left camera</source>
        <translation>왼쪽 카메라</translation>
    </message>
    <message>
        <source>Right camera</source>
        <translation>오른쪽 카메라</translation>
    </message>
    <message>
        <source>Spindle angle</source>
        <translation>스핀들 각도</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>히스토그램</translation>
    </message>
    <message>
        <source>Left image</source>
        <translation>왼쪽 이미지</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>소스</translation>
    </message>
    <message>
        <source>Bits a pixel</source>
        <translation>픽셀당 비트</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>픽셀</translation>
    </message>
    <message>
        <source>Disparity</source>
        <translation>시차</translation>
    </message>
    <message>
        <source>Right image</source>
        <translation>오른쪽 이미지</translation>
    </message>
    <message>
        <source>Magic</source>
        <translation>매직 넘버</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>시퀀스 번호</translation>
    </message>
    <message>
        <source>Message length</source>
        <translation>메시지 길이</translation>
    </message>
    <message>
        <source>Protocol version</source>
        <translation>프로토콜 버전</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Fragment offset</source>
        <translation>조각 오프셋</translation>
    </message>
    <message>
        <source>Message id</source>
        <translation>메시지 ID</translation>
    </message>
    <message>
        <source>Number of fragments</source>
        <translation>조각 수</translation>
    </message>
    <message>
        <source>Fragment index</source>
        <translation>조각 인덱스</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>나노초</translation>
    </message>
    <message>
        <source>Scan counter</source>
        <translation>스캔 카운터</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>시작 시간</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>종료 시간</translation>
    </message>
    <message>
        <source>Spindle angle at the start</source>
        <translation>시작 스핀들 각도</translation>
    </message>
    <message>
        <source>Spindle angle at the end</source>
        <translation>종료 스핀들 각도</translation>
    </message>
    <message>
        <source>Intensities</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>Laser to spindle</source>
        <translation>레이저에서 스핀들</translation>
    </message>
    <message>
        <source>Spindle to camera</source>
        <translation>스핀들에서 카메라</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>헤더</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>프로토콜 변형</translation>
    </message>
    <message>
        <source>Message version</source>
        <translation>메시지 버전</translation>
    </message>
    <message>
        <source>Further bytes</source>
        <translation>나머지 바이트</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>시간 초과</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>실패</translation>
    </message>
    <message>
        <source>Unsupported</source>
        <translation>지원 안 됨</translation>
    </message>
    <message>
        <source>Unknown command</source>
        <translation>알 수 없는 명령</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>예외</translation>
    </message>
    <message>
        <source>SL</source>
        <translation>SL</translation>
    </message>
    <message>
        <source>S7</source>
        <translation>S7</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>S7S</source>
        <translation>S7S</translation>
    </message>
    <message>
        <source>S21</source>
        <translation>S21</translation>
    </message>
    <message>
        <source>CMV2000 grey</source>
        <translation>CMV2000 흑백</translation>
    </message>
    <message>
        <source>CMV2000 colour</source>
        <translation>CMV2000 컬러</translation>
    </message>
    <message>
        <source>CMV4000 grey</source>
        <translation>CMV4000 흑백</translation>
    </message>
    <message>
        <source>CMV4000 colour</source>
        <translation>CMV4000 컬러</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>내부</translation>
    </message>
    <message>
        <source>External</source>
        <translation>외부</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>빌드 날짜</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>펌웨어</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>하드웨어</translation>
    </message>
    <message>
        <source>Hardware magic</source>
        <translation>하드웨어 매직 넘버</translation>
    </message>
    <message>
        <source>FPGA DNA</source>
        <translation>FPGA DNA</translation>
    </message>
    <message>
        <source>Unit OK</source>
        <translation>장치 정상</translation>
    </message>
    <message>
        <source>Laser OK</source>
        <translation>레이저 정상</translation>
    </message>
    <message>
        <source>Motor OK</source>
        <translation>모터 정상</translation>
    </message>
    <message>
        <source>Cameras OK</source>
        <translation>카메라 정상</translation>
    </message>
    <message>
        <source>Other flags</source>
        <translation>기타 플래그</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>가동 시간</translation>
    </message>
    <message>
        <source>Power supply temperature</source>
        <translation>전원부 온도</translation>
    </message>
    <message>
        <source>Imager temperature</source>
        <translation>이미지 센서 온도</translation>
    </message>
    <message>
        <source>Right imager temperature</source>
        <translation>오른쪽 이미지 센서 온도</translation>
    </message>
    <message>
        <source>Input voltage</source>
        <translation>입력 전압</translation>
    </message>
    <message>
        <source>Input current</source>
        <translation>입력 전류</translation>
    </message>
    <message>
        <source>FPGA power</source>
        <translation>FPGA 전력</translation>
    </message>
    <message>
        <source>Logic power</source>
        <translation>로직 전력</translation>
    </message>
    <message>
        <source>Imager power</source>
        <translation>이미지 센서 전력</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>키</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>일련번호</translation>
    </message>
    <message>
        <source>Number of boards</source>
        <translation>보드 수</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>보드</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>리비전</translation>
    </message>
    <message>
        <source>Imager</source>
        <translation>이미지 센서</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>렌즈</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>베이스라인</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>초점 거리</translation>
    </message>
    <message>
        <source>F-number</source>
        <translation>F값</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>조명</translation>
    </message>
    <message>
        <source>Gear reduction</source>
        <translation>감속비</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>LED</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>듀티</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>플래시</translation>
    </message>
    <message>
        <source>MTU</source>
        <translation>MTU</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>크기</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>채움 바이트</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>인터페이스</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>게이트웨이</translation>
    </message>
    <message>
        <source>Netmask</source>
        <translation>넷마스크</translation>
    </message>
    <message>
        <source>Streams to change</source>
        <translation>변경할 스트림</translation>
    </message>
    <message>
        <source>New values</source>
        <translation>새 값</translation>
    </message>
    <message>
        <source>Streams to change, high</source>
        <translation>변경할 스트림, 상위</translation>
    </message>
    <message>
        <source>New values, high</source>
        <translation>새 값, 상위</translation>
    </message>
    <message>
        <source>Device info</source>
        <translation>장치 정보</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>동작 상태</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>샘플링 속도</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>구성</translation>
    </message>
    <message>
        <source>Configuration result</source>
        <translation>구성 결과</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>표준</translation>
    </message>
    <message>
        <source>Express</source>
        <translation>익스프레스</translation>
    </message>
    <message>
        <source>HQ</source>
        <translation>HQ</translation>
    </message>
    <message>
        <source>Ultra</source>
        <translation>Ultra</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>Dense</translation>
    </message>
    <message>
        <source>Ultra-dense</source>
        <translation>Ultra-dense</translation>
    </message>
    <message>
        <source>Accessory board</source>
        <translation>액세서리 보드</translation>
    </message>
    <message>
        <source>One packet</source>
        <translation>단일 패킷</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>경고</translation>
    </message>
    <message>
        <source>Protection stop</source>
        <translation>보호 정지</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>디스크립터</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>동기</translation>
    </message>
    <message>
        <source>Packet size</source>
        <translation>패킷 크기</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>데이터 유형</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Firmware, minor</source>
        <translation>펌웨어 부 버전</translation>
    </message>
    <message>
        <source>Firmware, major</source>
        <translation>펌웨어 주 버전</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>하드웨어 리비전</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>오류 코드</translation>
    </message>
    <message>
        <source>Standard sample time</source>
        <translation>표준 샘플 시간</translation>
    </message>
    <message>
        <source>Express sample time</source>
        <translation>익스프레스 샘플 시간</translation>
    </message>
    <message>
        <source>Accepts PWM</source>
        <translation>PWM 지원</translation>
    </message>
    <message>
        <source>Number of modes</source>
        <translation>모드 수</translation>
    </message>
    <message>
        <source>Recommended mode</source>
        <translation>권장 모드</translation>
    </message>
    <message>
        <source>Motor speed limit</source>
        <translation>모터 속도 한계</translation>
    </message>
    <message>
        <source>Sample time</source>
        <translation>샘플 시간</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>측정 거리</translation>
    </message>
    <message>
        <source>Stream type</source>
        <translation>스트림 유형</translation>
    </message>
    <message>
        <source>Preferred speed</source>
        <translation>권장 속도</translation>
    </message>
    <message>
        <source>Preferred PWM</source>
        <translation>권장 PWM</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Lowest motor speed</source>
        <translation>최저 모터 속도</translation>
    </message>
    <message>
        <source>Highest motor speed</source>
        <translation>최고 모터 속도</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 주소</translation>
    </message>
    <message>
        <source>Mode name</source>
        <translation>모드 이름</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>제품 이름</translation>
    </message>
    <message>
        <source>IP settings</source>
        <translation>IP 설정</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>체크섬</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>스캔 모드</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>매개변수</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>Starts a revolution</source>
        <translation>회전 시작</translation>
    </message>
    <message>
        <source>Cabins</source>
        <translation>캐빈</translation>
    </message>
    <message>
        <source>Device time</source>
        <translation>장치 시간</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>샘플</translation>
    </message>
    <message>
        <source>CRC-32</source>
        <translation>CRC-32</translation>
    </message>
    <message>
        <source>Inverse of start</source>
        <translation>시작 비트 반전</translation>
    </message>
    <message>
        <source>Quality (0 to 63)</source>
        <translation>품질(0~63)</translation>
    </message>
    <message>
        <source>Check bit</source>
        <translation>검사 비트</translation>
    </message>
    <message>
        <source>Angle, clockwise</source>
        <translation>각도, 시계 방향</translation>
    </message>
    <message>
        <source>Checksum, low half</source>
        <translation>체크섬 하위 절반</translation>
    </message>
    <message>
        <source>Checksum, high half</source>
        <translation>체크섬 상위 절반</translation>
    </message>
    <message>
        <source>Start angle, clockwise</source>
        <translation>시작 각도, 시계 방향</translation>
    </message>
    <message>
        <source>Starts the stream</source>
        <translation>스트림 시작</translation>
    </message>
    <message>
        <source>First distance</source>
        <translation>첫 번째 거리</translation>
    </message>
    <message>
        <source>Second distance</source>
        <translation>두 번째 거리</translation>
    </message>
    <message>
        <source>First angle correction</source>
        <translation>첫 번째 각도 보정</translation>
    </message>
    <message>
        <source>Second angle correction</source>
        <translation>두 번째 각도 보정</translation>
    </message>
    <message>
        <source>Distance code</source>
        <translation>거리 코드</translation>
    </message>
    <message>
        <source>First delta</source>
        <translation>첫 번째 차분</translation>
    </message>
    <message>
        <source>Second delta</source>
        <translation>두 번째 차분</translation>
    </message>
    <message>
        <source>First quality</source>
        <translation>첫 번째 품질</translation>
    </message>
    <message>
        <source>Second quality</source>
        <translation>두 번째 품질</translation>
    </message>
    <message>
        <source>Quality (0 to 255)</source>
        <translation>품질(0~255)</translation>
    </message>
    <message>
        <source>int8</source>
        <translation>int8</translation>
    </message>
    <message>
        <source>uint8</source>
        <translation>uint8</translation>
    </message>
    <message>
        <source>int16</source>
        <translation>int16</translation>
    </message>
    <message>
        <source>uint16</source>
        <translation>uint16</translation>
    </message>
    <message>
        <source>int32</source>
        <translation>int32</translation>
    </message>
    <message>
        <source>uint32</source>
        <translation>uint32</translation>
    </message>
    <message>
        <source>float32</source>
        <translation>float32</translation>
    </message>
    <message>
        <source>float64</source>
        <translation>float64</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>오프셋</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>좌표계</translation>
    </message>
    <message>
        <source>Number of fields</source>
        <translation>필드 수</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>필드</translation>
    </message>
    <message>
        <source>Big-endian points</source>
        <translation>빅 엔디언 포인트</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>포인트 크기</translation>
    </message>
    <message>
        <source>Row size</source>
        <translation>행 크기</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>데이터 길이</translation>
    </message>
    <message>
        <source>Point data</source>
        <translation>포인트 데이터</translation>
    </message>
    <message>
        <source>All points valid</source>
        <translation>모든 포인트 유효</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>압축됨</translation>
    </message>
    <message>
        <source>Inflated length</source>
        <translation>압축 해제 길이</translation>
    </message>
    <message>
        <source>Compressed data</source>
        <translation>압축 데이터</translation>
    </message>
    <message>
        <source>Checksum should be</source>
        <translation>올바른 체크섬</translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation>포인트 클라우드</translation>
    </message>
    <message>
        <source>Request MAVLink settings</source>
        <translation>MAVLink 설정 요청</translation>
    </message>
    <message>
        <source>Request serial settings</source>
        <translation>시리얼 설정 요청</translation>
    </message>
    <message>
        <source>Request Ethernet settings</source>
        <translation>이더넷 설정 요청</translation>
    </message>
    <message>
        <source>Request LiDAR type</source>
        <translation>LiDAR 유형 요청</translation>
    </message>
    <message>
        <source>MAVLink settings</source>
        <translation>MAVLink 설정</translation>
    </message>
    <message>
        <source>Serial settings</source>
        <translation>시리얼 설정</translation>
    </message>
    <message>
        <source>Ethernet settings</source>
        <translation>이더넷 설정</translation>
    </message>
    <message>
        <source>LiDAR type</source>
        <translation>LiDAR 유형</translation>
    </message>
    <message>
        <source>Set MAVLink</source>
        <translation>MAVLink 설정 변경</translation>
    </message>
    <message>
        <source>Set serial</source>
        <translation>시리얼 설정 변경</translation>
    </message>
    <message>
        <source>Set Ethernet</source>
        <translation>이더넷 설정 변경</translation>
    </message>
    <message>
        <source>Set LiDAR type</source>
        <translation>LiDAR 유형 변경</translation>
    </message>
    <message>
        <source>Restart odometry</source>
        <translation>오도메트리 재시작</translation>
    </message>
    <message>
        <source>Save PCD</source>
        <translation>PCD 저장</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>수락 응답</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Livox MID-360</source>
        <translation>Livox MID-360</translation>
    </message>
    <message>
        <source>Ouster OS0-32</source>
        <translation>Ouster OS0-32</translation>
    </message>
    <message>
        <source>Ouster OS0-64</source>
        <translation>Ouster OS0-64</translation>
    </message>
    <message>
        <source>Ouster OS0-128</source>
        <translation>Ouster OS0-128</translation>
    </message>
    <message>
        <source>Livox Avia</source>
        <translation>Livox Avia</translation>
    </message>
    <message>
        <source>Unitree L1</source>
        <translation>Unitree L1</translation>
    </message>
    <message>
        <source>Velodyne Puck</source>
        <translation>Velodyne Puck</translation>
    </message>
    <message>
        <source>SOSLab ML-X</source>
        <translation>SOSLab ML-X</translation>
    </message>
    <message>
        <source>pmd flexx2</source>
        <translation>pmd flexx2</translation>
    </message>
    <message>
        <source>Unknown mode</source>
        <translation>알 수 없는 모드</translation>
    </message>
    <message>
        <source>w</source>
        <translation>w</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>사용</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP 포트</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>보드레이트</translation>
    </message>
    <message>
        <source>Time, seconds</source>
        <translation>시간, 초</translation>
    </message>
    <message>
        <source>Time, nanoseconds</source>
        <translation>시간, 나노초</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>자세</translation>
    </message>
    <message>
        <source>Pose covariance</source>
        <translation>포즈 공분산</translation>
    </message>
    <message>
        <source>Linear velocity</source>
        <translation>선속도</translation>
    </message>
    <message>
        <source>Angular velocity</source>
        <translation>각속도</translation>
    </message>
    <message>
        <source>Velocity covariance</source>
        <translation>속도 공분산</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>파일 저장</translation>
    </message>
    <message>
        <source>Clear the buffer</source>
        <translation>버퍼 비우기</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>응답 대상</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>전진</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>후진</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>왼쪽</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>오른쪽</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>시스템 설정 따르기(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light, for sunlight</source>
        <translation>밝게, 햇빛 아래용(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>어둡게(&amp;D)</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>같음</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>다름</translation>
    </message>
    <message>
        <source>Different from the profile: %1.</source>
        <translation>프로파일과 다름: %1.</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>적용됨</translation>
    </message>
    <message>
        <source>Applied: %1.</source>
        <translation>적용됨: %1.</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>수락됨</translation>
    </message>
    <message>
        <source>Acknowledged, but not read back: %1.</source>
        <translation>수락되었으나 다시 읽지 못함: %1.</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>실패: %1.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>The link was lost, so these may or may not be applied: %1.</source>
        <translation>연결이 끊겨 다음 항목의 적용 여부를 알 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>시도 안 함</translation>
    </message>
    <message>
        <source>Not tried: %1.</source>
        <translation>시도 안 함: %1.</translation>
    </message>
    <message>
        <source>Travel speed</source>
        <translation>주행 속도</translation>
    </message>
    <message>
        <source>Date of manufacture</source>
        <translation>제조일</translation>
    </message>
    <message>
        <source>List of points</source>
        <translation>포인트 목록</translation>
    </message>
</context>
<context>
    <name>lidarscope::LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <extracomment>Keep the English word beside the translation, for someone who cannot read the language on show.</extracomment>
        <translation>언어 (&amp;Language)</translation>
    </message>
    <message>
        <source>Lidarscope will be in this language when you next start it.</source>
        <translation>Lidarscope를 다음에 시작할 때부터 이 언어가 적용됩니다.</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>시스템 설정 따르기(&amp;S)</translation>
    </message>
</context>
<context>
    <name>lidarscope::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Add a device…</source>
        <translation>장치 추가(&amp;A)…</translation>
    </message>
    <message>
        <source>On a serial port or the network</source>
        <translation>시리얼 포트 또는 네트워크로 연결</translation>
    </message>
    <message>
        <source>Set up &amp;WiFi over Bluetooth…</source>
        <translation>블루투스로 WiFi 설정(&amp;W)…</translation>
    </message>
    <message>
        <source>Put a Feima scanner on your network</source>
        <translation>Feima 스캐너를 내 네트워크에 접속</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>데모 열기(&amp;D)</translation>
    </message>
    <message>
        <source>Emulated devices scan a building, with no hardware</source>
        <translation>하드웨어 없이 에뮬레이션 장치로 건물을 스캔</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>파일 열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>파일 열기</translation>
    </message>
    <message>
        <source>&amp;Close the tab</source>
        <translation>탭 닫기(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Lidarscope</source>
        <translation>Lidarscope 정보(&amp;A)</translation>
    </message>
    <message>
        <source>Lidarscope %1, on Qt %2</source>
        <translation>Lidarscope %1, Qt %2 기반</translation>
    </message>
    <message>
        <source>3D renderer: %1. %2</source>
        <translation>3D 렌더러: %1. %2</translation>
    </message>
    <message>
        <source>software</source>
        <translation>소프트웨어</translation>
    </message>
    <message>
        <source>This program links QCustomPlot and Qt HTTP Server, so it is distributed under the GNU General Public License, version 3.</source>
        <translation>이 프로그램은 QCustomPlot과 Qt HTTP Server를 링크하므로 GNU 일반 공중 사용 허가서 버전 3에 따라 배포됩니다.</translation>
    </message>
    <message>
        <source>About Lidarscope</source>
        <translation>Lidarscope 정보</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>탭 닫기</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>그래도 닫기</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>끝내기</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>그래도 끝내기</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>최근 항목 열기(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>목록 지우기(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>장치(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>전체 화면(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>키보드 단축키(&amp;K)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A recording, capture, point cloud, log or raw dump</source>
        <translation>기록, 캡처, 포인트 클라우드, 로그 또는 원시 덤프</translation>
    </message>
</context>
<context>
    <name>lidarscope::MarkerPanel</name>
    <message>
        <source>Control points</source>
        <translation>기준점</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>세부 정보</translation>
    </message>
    <message>
        <source>At x %1, y %2, z %3 m.</source>
        <translation>위치: x %1, y %2, z %3 m.</translation>
    </message>
    <message>
        <source>Its position is not known, so it is not marked in 3D.</source>
        <translation>위치를 알 수 없어 3D에 표시하지 않습니다.</translation>
    </message>
    <message>
        <source>There are no control points yet. They can be added while a job runs.</source>
        <translation>아직 기준점이 없습니다. 작업 중에 추가할 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::MdnsPort</name>
    <message>
        <source>No network interface has an IPv4 address.</source>
        <translation>IPv4 주소가 있는 네트워크 인터페이스가 없습니다.</translation>
    </message>
    <message>
        <source>Join the network that the device is on.</source>
        <translation>장치가 있는 네트워크에 접속하세요.</translation>
    </message>
    <message>
        <source>mDNS cannot be used on %1: %2.</source>
        <translation>%1에서 mDNS를 사용할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>A firewall or a privacy setting may forbid it.</source>
        <translation>방화벽이나 개인정보 설정이 막고 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>Type the device&apos;s address instead.</source>
        <translation>대신 장치의 주소를 입력하세요.</translation>
    </message>
    <message>
        <source>This computer does not send the search for devices: %1.</source>
        <translation>이 컴퓨터가 장치 검색 요청을 보내지 않습니다: %1.</translation>
    </message>
</context>
<context>
    <name>lidarscope::MeasurementSource</name>
    <message>
        <source>This computer&apos;s clock has jumped by %1 s. It was set, or the computer slept.</source>
        <translation>이 컴퓨터의 시계가 %1초 건너뛰었습니다. 시계를 맞추었거나 컴퓨터가 절전 상태였습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::NetworkPage</name>
    <message>
        <source>Network</source>
        <translation>네트워크</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>신호</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>대역</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>보안</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>키</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>새로 고침</translation>
    </message>
    <message>
        <source>Switch to it</source>
        <translation>이 네트워크로 전환</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Networks in range</source>
        <translation>범위 내 네트워크</translation>
    </message>
    <message>
        <source>Saved networks</source>
        <translation>저장된 네트워크</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>WiFi status</source>
        <translation>WiFi 상태</translation>
    </message>
    <message>
        <source>Networks that the scanner hears</source>
        <translation>스캐너에 감지된 네트워크</translation>
    </message>
    <message>
        <source>Pick one, or type a hidden one</source>
        <translation>선택하거나 숨겨진 네트워크 이름 입력</translation>
    </message>
    <message>
        <source>Empty for an open network</source>
        <translation>개방형 네트워크는 비워 둠</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>표시</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>이름(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>비밀번호(&amp;P)</translation>
    </message>
    <message>
        <source>The scanner has no saved network.</source>
        <translation>스캐너에 저장된 네트워크가 없습니다.</translation>
    </message>
    <message>
        <source>Save on the scanner</source>
        <translation>스캐너에 저장</translation>
    </message>
    <message>
        <source>Have the scanner keep this list when it is switched off</source>
        <translation>전원을 꺼도 스캐너가 이 목록을 유지하게 합니다</translation>
    </message>
    <message>
        <source>Hidden network</source>
        <translation>숨겨진 네트워크</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>No network is listed.</source>
        <translation>표시할 네트워크가 없습니다.</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>사용 중</translation>
    </message>
</context>
<context>
    <name>lidarscope::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>lidarscope::PacketListModel</name>
    <message>
        <source>← in</source>
        <translation>← 수신</translation>
    </message>
    <message>
        <source>→ out</source>
        <translation>→ 송신</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>방향</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>오류</translation>
    </message>
</context>
<context>
    <name>lidarscope::PanelLayout</name>
    <message>
        <source>&amp;Side panel</source>
        <translation>사이드 패널(&amp;S)</translation>
    </message>
    <message>
        <source>Packet &amp;inspector</source>
        <translation>패킷 분석기(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>레이아웃 초기화(&amp;R)</translation>
    </message>
</context>
<context>
    <name>lidarscope::ProfileDialog</name>
    <message>
        <source>Profiles</source>
        <translation>프로파일</translation>
    </message>
    <message>
        <source>All open &amp;devices of this kind (%1)</source>
        <translation>열려 있는 같은 종류의 모든 장치(%1)(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>적용(&amp;A)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>프로파일 %1</translation>
    </message>
    <message>
        <source>The profile beside the device</source>
        <translation>프로파일과 장치 비교</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>In the profile</source>
        <translation>프로파일 값</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>장치 값</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>장치가 연결되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Writing, and reading back…</source>
        <translation>쓰고 다시 읽는 중…</translation>
    </message>
    <message>
        <source>The list shows the result for each device.</source>
        <translation>목록에 장치별 결과가 표시됩니다.</translation>
    </message>
    <message>
        <source>The device was closed while it was being written to.</source>
        <translation>쓰는 도중에 장치가 닫혔습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ReadingPlot</name>
    <message>
        <source>Readings to plot</source>
        <translation>그래프로 볼 측정값</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>표시 기간</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>최근 1분</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>최근 10분</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>최근 1시간</translation>
    </message>
    <message>
        <source>The device has reported no readings yet.</source>
        <translation>장치가 아직 측정값을 보고하지 않았습니다.</translation>
    </message>
    <message>
        <source>Tick a reading to plot it.</source>
        <translation>그래프로 볼 측정값을 선택하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::RecordingControls</name>
    <message>
        <source>Record</source>
        <translation>기록</translation>
    </message>
    <message>
        <source>Save the last minutes</source>
        <translation>최근 몇 분 저장</translation>
    </message>
    <message>
        <source>Stop recording to %1</source>
        <translation>%1에 기록 중지</translation>
    </message>
    <message>
        <source>Recorded %1 (%2) to %3.</source>
        <translation>%3에 %1(%2) 분량을 기록했습니다.</translation>
    </message>
    <message>
        <source>Saved the last minutes to %1.</source>
        <translation>최근 몇 분을 %1에 저장했습니다.</translation>
    </message>
    <message>
        <source>Save the &amp;last minutes…</source>
        <translation>최근 몇 분 저장(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>기록(&amp;R)…</translation>
    </message>
    <message>
        <source>Record everything that the device sends and is sent</source>
        <translation>장치가 주고받는 모든 데이터를 기록합니다</translation>
    </message>
    <message>
        <source>Stop &amp;recording</source>
        <translation>기록 중지(&amp;R)</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>기록 파일</translation>
    </message>
    <message>
        <source>Save the last minutes: the latest packets, and the events among them</source>
        <translation>최근 몇 분 저장: 최신 패킷과 그 사이의 이벤트</translation>
    </message>
</context>
<context>
    <name>lidarscope::ReplayBar</name>
    <message>
        <source>Play</source>
        <translation>재생</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>한 단계</translation>
    </message>
    <message>
        <source>Go on to the next scan, cloud or image</source>
        <translation>다음 스캔, 포인트 클라우드 또는 이미지로 넘어갑니다</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>반복</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>속도</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Opening the recording</source>
        <translation>기록을 여는 중</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>일시 정지</translation>
    </message>
    <message>
        <source>Play or pause the recording</source>
        <translation>기록을 재생하거나 일시 정지합니다</translation>
    </message>
    <message>
        <source>Start again at the end</source>
        <translation>끝나면 처음부터 다시 재생합니다</translation>
    </message>
</context>
<context>
    <name>lidarscope::Ruler</name>
    <message>
        <source>Ruler</source>
        <translation>거리 측정</translation>
    </message>
    <message>
        <source>Measure between two clicks (M)</source>
        <translation>클릭한 두 지점 사이를 측정합니다(M)</translation>
    </message>
    <message>
        <source>Click the first point.</source>
        <translation>첫 번째 점을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click the second point.</source>
        <translation>두 번째 점을 클릭하세요.</translation>
    </message>
    <message>
        <source>Distance %1 m</source>
        <translation>거리 %1 m</translation>
    </message>
    <message>
        <source>Distance %1 m (horizontal %2 m, vertical %3 m)</source>
        <translation>거리 %1 m(수평 %2 m, 수직 %3 m)</translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanPlot</name>
    <message>
        <source>2D scan</source>
        <translation>2D 스캔</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>Sample at %1, intensity %2</source>
        <translation>샘플 위치 %1, 강도 %2</translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanView</name>
    <message>
        <source>No scan yet</source>
        <translation>아직 스캔 없음</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>맞춤</translation>
    </message>
    <message>
        <source>Show the whole scan (F). Drag to pan, and scroll to zoom. Click a point to see its packet.</source>
        <translation>스캔 전체를 표시합니다(F). 드래그로 이동, 스크롤로 확대/축소합니다. 포인트를 클릭하면 패킷이 표시됩니다.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln return(s) of %1 samples</source>
        <translation>
            <numerusform>샘플 %1개 중 반사 %Ln개</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ScannerPage</name>
    <message>
        <source>Serial number</source>
        <translation>일련번호</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>신호</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>다시 검색</translation>
    </message>
    <message>
        <source>Scanners in range</source>
        <translation>범위 내 스캐너</translation>
    </message>
    <message>
        <source>Switch the scanner on, close the vendor&apos;s app, and pick the serial number that is on the scanner&apos;s label.</source>
        <translation>스캐너를 켜고 제조사 앱을 닫은 뒤 스캐너 라벨에 적힌 일련번호를 선택하세요.</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>신호 없음</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>스캐너</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>No scanner has been found.</source>
        <translation>스캐너를 찾지 못했습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::SerialLink</name>
    <message>
        <source>There is no serial port at %1.</source>
        <translation>%1에 시리얼 포트가 없습니다.</translation>
    </message>
    <message>
        <source>The device is unplugged, or has another port name.</source>
        <translation>장치가 꽂혀 있지 않거나 포트 이름이 다릅니다.</translation>
    </message>
    <message>
        <source>Plug it in, or choose another port.</source>
        <translation>장치를 꽂거나 다른 포트를 선택하세요.</translation>
    </message>
    <message>
        <source>You have no permission to open %1.</source>
        <translation>%1을(를) 열 권한이 없습니다.</translation>
    </message>
    <message>
        <source>Join the group that owns it (%1) and log in again, or add a udev rule. In a container, grant access to the device.</source>
        <translation>소유 그룹(%1)에 가입한 뒤 다시 로그인하거나 udev 규칙을 추가하세요. 컨테이너에서는 장치 접근 권한을 부여하세요.</translation>
    </message>
    <message>
        <source>%1 is busy.</source>
        <translation>%1이(가) 사용 중입니다.</translation>
    </message>
    <message>
        <source>Another program or tab has it open.</source>
        <translation>다른 프로그램이나 탭에서 열려 있습니다.</translation>
    </message>
    <message>
        <source>Close it there.</source>
        <translation>그쪽에서 닫으세요.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2.</source>
        <translation>%1을(를) 시리얼 포트로 사용할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Choose another port.</source>
        <translation>다른 포트를 선택하세요.</translation>
    </message>
    <message>
        <source>The port %1 takes no more data.</source>
        <translation>%1 포트가 더 이상 데이터를 받지 않습니다.</translation>
    </message>
    <message>
        <source>Its driver or the adapter has hung.</source>
        <translation>드라이버나 어댑터가 멈췄습니다.</translation>
    </message>
    <message>
        <source>Unplug it and plug it back in.</source>
        <translation>뽑았다가 다시 꽂으세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ServiceAnnouncer</name>
    <message>
        <source>The name of an mDNS service must take 1 to %1 bytes.</source>
        <translation>mDNS 서비스 이름은 1~%1바이트여야 합니다.</translation>
    </message>
    <message>
        <source>Another program keeps the mDNS port, UDP %1, to itself.</source>
        <translation>다른 프로그램이 mDNS 포트(UDP %1)를 독점하고 있습니다.</translation>
    </message>
    <message>
        <source>The service cannot be announced.</source>
        <translation>서비스를 알릴 수 없습니다.</translation>
    </message>
    <message>
        <source>Its address is not the IPv4 address of an interface that carries multicast.</source>
        <translation>주소가 멀티캐스트를 지원하는 인터페이스의 IPv4 주소가 아닙니다.</translation>
    </message>
    <message>
        <source>Listen on such an address, or on 0.0.0.0.</source>
        <translation>그런 주소나 0.0.0.0에서 수신 대기하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::Session</name>
    <message>
        <source>This is a file already.</source>
        <translation>이미 파일입니다.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>장치가 연결되어 있지 않습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingEditor</name>
    <message>
        <source>From %1 to %2.</source>
        <translation>%1~%2.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>표시 안 함</translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingsForm</name>
    <message>
        <source>Revert</source>
        <translation>되돌리기</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Settings appear here once a device has answered.</source>
        <translation>장치가 응답하면 설정이 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Changed from %1</source>
        <translation>이전 값: %1</translation>
    </message>
    <message>
        <source>Writing, and reading back…</source>
        <translation>쓰고 다시 읽는 중…</translation>
    </message>
    <message>
        <source>Applied, and read back from the device.</source>
        <translation>적용했으며 장치에서 다시 읽어 확인했습니다.</translation>
    </message>
    <message>
        <source>Bring back the values that the device holds</source>
        <translation>장치에 저장된 값으로 되돌립니다</translation>
    </message>
    <message>
        <source>Write the changes to the device, and read them back (%1)</source>
        <translation>변경 사항을 장치에 쓰고 다시 읽습니다(%1)</translation>
    </message>
    <message numerus="yes">
        <source>● %n changed</source>
        <translation>
            <numerusform>● %n개 변경됨</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>키보드 단축키</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>명령</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>키</translation>
    </message>
    <message>
        <source>Tab moves between controls, and Space presses one. The commands of a device or a recording are listed once one is open.</source>
        <translation>Tab 키로 컨트롤 사이를 이동하고 스페이스 키로 누릅니다. 장치나 기록의 명령은 연 뒤에 표시됩니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::SliceBar</name>
    <message>
        <source>Slice height</source>
        <translation>단면 높이</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>두께</translation>
    </message>
</context>
<context>
    <name>lidarscope::StartPage</name>
    <message>
        <source>Devices and files that you open are listed here.</source>
        <translation>열었던 장치와 파일이 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Recent devices and files</source>
        <translation>최근 장치와 파일</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>최근 항목</translation>
    </message>
</context>
<context>
    <name>lidarscope::StatusHeader</name>
    <message>
        <source>%1 baud</source>
        <translation>%1 baud</translation>
    </message>
    <message>
        <source>firmware %1</source>
        <translation>펌웨어 %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>파일 재생</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>동작 상태</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>패킷</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Packets that failed their checks</source>
        <translation>검사를 통과하지 못한 패킷</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>건너뜀</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Bytes that belonged to no packet</source>
        <translation>어떤 패킷에도 속하지 않은 바이트</translation>
    </message>
</context>
<context>
    <name>lidarscope::Text</name>
    <message>
        <source>An argument is missing.</source>
        <translation>인수가 빠졌습니다.</translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation>인수가 너무 많습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE.</source>
        <translation>&quot;%1&quot;은(는) KEY=VALUE 형식이 아닙니다.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON으로 출력합니다.</translation>
    </message>
    <message>
        <source>Go ahead even if it destroys something or cuts the link.</source>
        <translation>데이터가 지워지거나 연결이 끊겨도 계속합니다.</translation>
    </message>
    <message>
        <source>The kind of device that a raw dump is from. Without it, the kind is detected.</source>
        <translation>원시 덤프를 만든 장치의 종류입니다. 생략하면 자동으로 감지합니다.</translation>
    </message>
    <message>
        <source>Read a live device for so many seconds from its first data, not until Ctrl-C.</source>
        <translation>Ctrl-C를 기다리지 않고 첫 데이터부터 지정한 초 동안 장치를 읽습니다.</translation>
    </message>
    <message>
        <source>Nothing was changed. Add --yes to go ahead.</source>
        <translation>아무것도 변경하지 않았습니다. 계속하려면 --yes를 추가하세요.</translation>
    </message>
    <message>
        <source>The device does not keep %1, so it lasts only as long as this command.</source>
        <translation>장치가 %1을(를) 저장하지 않으므로 이 명령이 실행되는 동안만 유지됩니다.</translation>
    </message>
    <message>
        <source>The filter cannot be read.</source>
        <translation>필터를 해석할 수 없습니다.</translation>
    </message>
    <message>
        <source>A point cloud file has no packets to decode.</source>
        <translation>포인트 클라우드 파일에는 디코딩할 패킷이 없습니다.</translation>
    </message>
    <message>
        <source>Use info or export.</source>
        <translation>info 또는 export를 사용하세요.</translation>
    </message>
    <message>
        <source>Use export for its points.</source>
        <translation>포인트는 export로 내보내세요.</translation>
    </message>
    <message>
        <source>Print the samples as CSV, in the device&apos;s own units and order.</source>
        <translation>샘플을 장치 고유의 단위와 순서대로 CSV로 출력합니다.</translation>
    </message>
    <message>
        <source>Print only the packets that match, as in &quot;type == odometry &amp;&amp; position.x &gt; 2&quot;.</source>
        <translation>일치하는 패킷만 출력합니다. 예: &quot;type == odometry &amp;&amp; position.x &gt; 2&quot;</translation>
    </message>
    <message>
        <source>Print every packet as a line of JSON.</source>
        <translation>각 패킷을 JSON 한 줄로 출력합니다.</translation>
    </message>
    <message>
        <source>There is no serial port, and no device has announced itself on the network.</source>
        <translation>시리얼 포트가 없고 네트워크에 자신을 알린 장치도 없습니다.</translation>
    </message>
    <message>
        <source>Listen for so many seconds, not 3.</source>
        <translation>수신을 기다릴 시간(초)입니다. 기본값은 3입니다.</translation>
    </message>
    <message>
        <source>List serial ports, and devices that announce themselves on the network.</source>
        <translation>시리얼 포트와 네트워크에 자신을 알리는 장치를 나열합니다.</translation>
    </message>
    <message>
        <source>This device has no action &quot;%1&quot;.</source>
        <translation>이 장치에는 &quot;%1&quot; 동작이 없습니다.</translation>
    </message>
    <message>
        <source>Leave it out to list those that it has.</source>
        <translation>생략하면 사용할 수 있는 동작이 나열됩니다.</translation>
    </message>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation>아무것도 보내지 않았습니다. 계속하려면 --yes를 추가하세요.</translation>
    </message>
    <message>
        <source>Run an action on a device, or list its actions.</source>
        <translation>장치에서 동작을 실행하거나 동작을 나열합니다.</translation>
    </message>
    <message>
        <source>Give either --listen HOST:PORT or --pty.</source>
        <translation>--listen HOST:PORT와 --pty 중 하나를 지정하세요.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no kind of device.</source>
        <translation>&quot;%1&quot;은(는) 장치 종류가 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not end in a port from 0 to 65535.</source>
        <translation>&quot;%1&quot;이(가) 0~65535의 포트로 끝나지 않습니다.</translation>
    </message>
    <message>
        <source>Serve on a socket. HOST defaults to loopback, and port 0 picks a free one.</source>
        <translation>소켓에서 서비스합니다. HOST의 기본값은 루프백이며 포트 0은 빈 포트를 고릅니다.</translation>
    </message>
    <message>
        <source>Serve on a pseudo-terminal.</source>
        <translation>의사 터미널에서 서비스합니다.</translation>
    </message>
    <message>
        <source>Announce it by mDNS, on the interfaces where it listens.</source>
        <translation>수신 대기 중인 인터페이스에서 mDNS로 알립니다.</translation>
    </message>
    <message>
        <source>Play this data in place of the generated building.</source>
        <translation>생성된 건물 대신 이 데이터를 재생합니다.</translation>
    </message>
    <message>
        <source>Show this fault. May be repeated.</source>
        <translation>이 고장을 재현합니다. 여러 번 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>List the faults of this kind.</source>
        <translation>이 종류의 고장을 나열합니다.</translation>
    </message>
    <message>
        <source>Set an option of the emulator, such as its model. May be repeated.</source>
        <translation>모델 등 에뮬레이터 옵션을 설정합니다. 여러 번 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>Act as a device: print its address, then serve until Ctrl-C.</source>
        <translation>장치처럼 동작합니다. 주소를 출력한 뒤 Ctrl-C를 누를 때까지 서비스합니다.</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>저장할 파일을 -o로 지정하세요.</translation>
    </message>
    <message>
        <source>--frame takes auto, world or sensor.</source>
        <translation>--frame에는 auto, world 또는 sensor를 지정합니다.</translation>
    </message>
    <message>
        <source>Reading until Ctrl-C.</source>
        <translation>Ctrl-C를 누를 때까지 읽습니다.</translation>
    </message>
    <message>
        <source>Exported %1%.</source>
        <translation>%1% 내보냈습니다.</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>내보내기가 취소되어 파일을 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>The file to write. Its extension gives the format: .ply, .pcd, .las or .csv for points, .tum for the trajectory, .png for images, .mcap for all.</source>
        <translation>저장할 파일입니다. 확장자가 형식을 정합니다. 포인트는 .ply, .pcd, .las, .csv, 궤적은 .tum, 이미지는 .png, 전체는 .mcap입니다.</translation>
    </message>
    <message>
        <source>Keep one point in each cube with an edge of so many metres.</source>
        <translation>한 변이 지정한 미터인 정육면체마다 포인트 하나만 남깁니다.</translation>
    </message>
    <message>
        <source>Take the points as being in the world or the sensor frame, whatever the device says.</source>
        <translation>장치의 보고와 관계없이 포인트를 월드 또는 센서 좌표계로 간주합니다.</translation>
    </message>
    <message>
        <source>Write the points, trajectory or images to a file.</source>
        <translation>포인트, 궤적 또는 이미지를 파일로 저장합니다.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>중단되었습니다.</translation>
    </message>
    <message>
        <source>Identify a device or a file.</source>
        <translation>장치나 파일을 식별합니다.</translation>
    </message>
    <message>
        <source>Usage: lidarscope-cli COMMAND [ARGUMENTS]</source>
        <translation>사용법: lidarscope-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A SOURCE is a file, or one of:</source>
        <translation>SOURCE는 파일이거나 다음 중 하나입니다:</translation>
    </message>
    <message>
        <source>lidarscope-cli COMMAND --help tells more.</source>
        <translation>자세한 내용은 lidarscope-cli COMMAND --help를 참고하세요.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 명령은 없습니다.</translation>
    </message>
    <message>
        <source>The output could not be written whole.</source>
        <translation>출력을 끝까지 쓰지 못했습니다.</translation>
    </message>
    <message>
        <source>Recording until Ctrl-C.</source>
        <translation>Ctrl-C를 누를 때까지 기록합니다.</translation>
    </message>
    <message>
        <source>Wrote %1 to %2.</source>
        <translation>%2에 %1을(를) 저장했습니다.</translation>
    </message>
    <message>
        <source>The pcapng file to write.</source>
        <translation>저장할 pcapng 파일입니다.</translation>
    </message>
    <message>
        <source>Start a device and record its traffic, both ways.</source>
        <translation>장치를 시작하고 양방향 트래픽을 기록합니다.</translation>
    </message>
    <message>
        <source>%1 is a file, and this command needs a device.</source>
        <translation>%1은(는) 파일이지만 이 명령에는 장치가 필요합니다.</translation>
    </message>
    <message>
        <source>The device answers, but has sent no measurements.</source>
        <translation>장치가 응답하지만 측정 데이터를 보내지 않았습니다.</translation>
    </message>
    <message>
        <source>Searching over Bluetooth…</source>
        <translation>블루투스로 검색하는 중…</translation>
    </message>
    <message>
        <source>No scanner was found. Switch it on, move closer, and close the vendor&apos;s app.</source>
        <translation>스캐너를 찾지 못했습니다. 전원을 켜고 가까이 간 뒤 제조사 앱을 닫으세요.</translation>
    </message>
    <message>
        <source>No device says that it is a scanner. Look for its serial number among these.</source>
        <translation>스캐너라고 알리는 장치가 없습니다. 이 목록에서 일련번호를 찾아보세요.</translation>
    </message>
    <message>
        <source>not heard</source>
        <translation>신호 없음</translation>
    </message>
    <message>
        <source>(hidden)</source>
        <translation>(숨김)</translation>
    </message>
    <message>
        <source>Joining &quot;%1&quot;…</source>
        <translation>&quot;%1&quot;에 접속하는 중…</translation>
    </message>
    <message>
        <source>To do that, add --alternative.</source>
        <translation>그렇게 하려면 --alternative를 추가하세요.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the id of a saved network.</source>
        <translation>&quot;%1&quot;은(는) 저장된 네트워크의 ID가 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;wifi saved&quot; lists the ids.</source>
        <translation>&quot;wifi saved&quot;로 ID를 확인할 수 있습니다.</translation>
    </message>
    <message>
        <source>Password (empty for an open network):</source>
        <translation>비밀번호(개방형 네트워크는 비워 둠):</translation>
    </message>
    <message>
        <source>Use one of:</source>
        <translation>다음 중 하나를 사용하세요:</translation>
    </message>
    <message>
        <source>Also list Bluetooth devices that do not say they are scanners.</source>
        <translation>스캐너라고 알리지 않는 블루투스 장치도 나열합니다.</translation>
    </message>
    <message>
        <source>Send the credentials to characteristic 6a05, not 6a04.</source>
        <translation>접속 정보를 6a04 대신 6a05 특성으로 보냅니다.</translation>
    </message>
    <message>
        <source>Search for devices (10), or wait for a join (30), for so many seconds.</source>
        <translation>장치를 검색(10)하거나 접속을 기다릴(30) 시간(초)입니다.</translation>
    </message>
    <message>
        <source>Put a Feima scanner on WiFi over Bluetooth.</source>
        <translation>블루투스로 Feima 스캐너를 WiFi에 접속시킵니다.</translation>
    </message>
    <message>
        <source>Points, PLY</source>
        <translation>포인트, PLY</translation>
    </message>
    <message>
        <source>Points, PCD</source>
        <translation>포인트, PCD</translation>
    </message>
    <message>
        <source>Points, LAS 1.4</source>
        <translation>포인트, LAS 1.4</translation>
    </message>
    <message>
        <source>Points, CSV</source>
        <translation>포인트, CSV</translation>
    </message>
    <message>
        <source>ROS 2 messages, MCAP</source>
        <translation>ROS 2 메시지, MCAP</translation>
    </message>
    <message>
        <source>Trajectory, TUM</source>
        <translation>궤적, TUM</translation>
    </message>
    <message>
        <source>Camera images, PNG</source>
        <translation>카메라 이미지, PNG</translation>
    </message>
    <message>
        <source>The name %1 does not say which format to write.</source>
        <translation>이름 %1만으로는 저장 형식을 알 수 없습니다.</translation>
    </message>
    <message>
        <source>End it in one of: %1.</source>
        <translation>다음 확장자 중 하나를 붙이세요: %1.</translation>
    </message>
    <message>
        <source>%1 is the source, and would be overwritten.</source>
        <translation>%1은(는) 원본이어서 내보내면 덮어쓰게 됩니다.</translation>
    </message>
    <message>
        <source>More than %1 voxels are filled, which is the limit.</source>
        <translation>채워진 복셀이 한도인 %1개를 넘었습니다.</translation>
    </message>
    <message>
        <source>Give a larger --voxel, or none.</source>
        <translation>--voxel 값을 키우거나 생략하세요.</translation>
    </message>
    <message>
        <source>The source gave no points, so no file was written.</source>
        <translation>소스에 포인트가 없어 파일을 저장하지 않았습니다.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of them lie so far from the first ones that they lost their millimetres; CSV would keep those.</source>
        <translation>
            <numerusform>그중 %1개는 처음 포인트에서 너무 멀어 밀리미터 정밀도를 잃었습니다. CSV로는 유지할 수 있습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>The source gave no poses, so no file was written.</source>
        <translation>소스에 포즈가 없어 파일을 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>The source gave no images, so no file was written.</source>
        <translation>소스에 이미지가 없어 파일을 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1을(를) 저장했습니다.</translation>
    </message>
    <message>
        <source>The source gave no measurements, so no file was written.</source>
        <translation>소스에 측정 데이터가 없어 파일을 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 demo</source>
        <translation>%1 데모</translation>
    </message>
    <message>
        <source>Set up and troubleshoot LiDAR and SLAM devices. Nothing is sent until you open one.</source>
        <translation>LiDAR 및 SLAM 장치를 설정하고 문제를 해결합니다. 장치를 열기 전에는 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>There is no translation for the language &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 언어의 번역이 없습니다.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>다음 중에서 선택하세요: %1.</translation>
    </message>
    <message>
        <source>Set up and troubleshoot LiDAR and SLAM devices.</source>
        <translation>LiDAR 및 SLAM 장치를 설정하고 문제를 해결합니다.</translation>
    </message>
    <message>
        <source>A device&apos;s address, or a file. Each opens in a tab.</source>
        <translation>장치의 주소 또는 파일입니다. 각각 탭으로 열립니다.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>이 도움말을 표시합니다.</translation>
    </message>
    <message>
        <source>Open an emulated device of each kind.</source>
        <translation>종류별 에뮬레이션 장치를 하나씩 엽니다.</translation>
    </message>
    <message>
        <source>The kind of device that raw dumps are from. Without it, the kind is detected.</source>
        <translation>원시 덤프를 만든 장치의 종류입니다. 생략하면 자동으로 감지합니다.</translation>
    </message>
    <message>
        <source>What draws the 3D view: auto, qt3d or software.</source>
        <translation>3D 뷰의 렌더러: auto, qt3d 또는 software.</translation>
    </message>
    <message>
        <source>Save a picture of the window, and exit.</source>
        <translation>창의 스크린샷을 저장하고 끝냅니다.</translation>
    </message>
    <message>
        <source>Wait so long before the screenshot.</source>
        <translation>스크린샷을 찍기 전에 기다릴 시간입니다.</translation>
    </message>
    <message>
        <source>--renderer takes auto, qt3d or software.</source>
        <translation>--renderer에는 auto, qt3d 또는 software를 지정합니다.</translation>
    </message>
    <message>
        <source>The screenshot cannot be written to %1.</source>
        <translation>스크린샷을 %1에 저장할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 is a port or a pipe, not a file.</source>
        <translation>%1은(는) 파일이 아니라 포트나 파이프입니다.</translation>
    </message>
    <message>
        <source>The start of %1 is not the output of any device that Lidarscope knows.</source>
        <translation>%1의 앞부분은 Lidarscope가 아는 장치의 출력이 아닙니다.</translation>
    </message>
    <message>
        <source>If it is, name its kind with --protocol.</source>
        <translation>맞다면 --protocol로 종류를 지정하세요.</translation>
    </message>
    <message>
        <source>The %1 emulator has no fault &quot;%2&quot;.</source>
        <translation>%1 에뮬레이터에는 &quot;%2&quot; 고장이 없습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host with a port from 1 to 65535.</source>
        <translation>&quot;%1&quot;은(는) 1~65535의 포트가 붙은 호스트가 아닙니다.</translation>
    </message>
    <message>
        <source>Write it as %1://HOST:PORT.</source>
        <translation>%1://HOST:PORT 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>No kind of device has addresses that start with %1://.</source>
        <translation>주소가 %1://로 시작하는 장치 종류는 없습니다.</translation>
    </message>
    <message>
        <source>The address names no serial port.</source>
        <translation>주소에 시리얼 포트가 없습니다.</translation>
    </message>
    <message>
        <source>Write it as %1:/dev/ttyUSB0 or %1:COM3.</source>
        <translation>%1:/dev/ttyUSB0 또는 %1:COM3 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>파일을 읽는 중</translation>
    </message>
    <message>
        <source>The file holds no points.</source>
        <translation>파일에 포인트가 없습니다.</translation>
    </message>
    <message>
        <source>Lidarscope cannot tell what the device will do with these bytes. They may change or erase something.</source>
        <translation>장치가 이 바이트로 무엇을 할지 Lidarscope는 알 수 없습니다. 무언가를 바꾸거나 지울 수 있습니다.</translation>
    </message>
    <message>
        <source>It takes a whole number from %1 to %2.</source>
        <translation>%1~%2의 정수여야 합니다.</translation>
    </message>
    <message>
        <source>It takes a number from %1 to %2.</source>
        <translation>%1~%2의 숫자여야 합니다.</translation>
    </message>
    <message>
        <source>It takes one of: %1.</source>
        <translation>다음 중 하나여야 합니다: %1.</translation>
    </message>
    <message>
        <source>It takes true or false.</source>
        <translation>true 또는 false여야 합니다.</translation>
    </message>
    <message>
        <source>It takes at most %1 characters.</source>
        <translation>최대 %1자입니다.</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>%1은(는) 변경할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 cannot be that.</source>
        <translation>%1에는 그 값을 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;.</source>
        <translation>%1에는 &quot;%2&quot;을(를) 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>on</source>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; here.</source>
        <translation>여기에는 &quot;%1&quot;이(가) 없습니다.</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1에는 %2 값이 필요합니다.</translation>
    </message>
    <message>
        <source>Too many requests are waiting for the device.</source>
        <translation>장치를 기다리는 요청이 너무 많습니다.</translation>
    </message>
    <message>
        <source>Wait for them to finish, then try again.</source>
        <translation>요청이 끝난 뒤 다시 시도하세요.</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>연결 해제됨</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>연결 중</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>연결됨</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translation>수신 중</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>연결할 수 없음</translation>
    </message>
    <message>
        <source>End of file</source>
        <translation>파일 끝</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>보고 없음</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>경고</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>오류</translation>
    </message>
    <message numerus="yes">
        <source>List of %n</source>
        <translation>
            <numerusform>%n개 항목의 목록</numerusform>
        </translation>
    </message>
    <message>
        <source>yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>no</source>
        <translation>아니요</translation>
    </message>
    <message>
        <source>There is no file at %1.</source>
        <translation>%1에 파일이 없습니다.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1은(는) 파일이 아니라 폴더입니다.</translation>
    </message>
    <message>
        <source>%1 is a device, not a file.</source>
        <translation>%1은(는) 파일이 아니라 장치입니다.</translation>
    </message>
    <message>
        <source>For a serial port, put the kind of device first, as in KIND:%1.</source>
        <translation>시리얼 포트라면 KIND:%1처럼 장치 종류를 앞에 붙이세요.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1을(를) 읽을 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1에 쓸 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB for this kind of file.</source>
        <translation>%1은(는) 이 파일 종류의 한도인 %2 MiB보다 큽니다.</translation>
    </message>
    <message>
        <source>This is more than %1 characters of hex.</source>
        <translation>16진수 문자가 %1자를 넘습니다.</translation>
    </message>
    <message>
        <source>Open it as a file instead.</source>
        <translation>대신 파일로 여세요.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex.</source>
        <translation>&quot;%1&quot;은(는) 16진수가 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an odd number of digits.</source>
        <translation>&quot;%1&quot;의 자릿수가 홀수입니다.</translation>
    </message>
    <message>
        <source>Each byte takes two.</source>
        <translation>바이트마다 두 자리가 필요합니다.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n B</source>
        <translation>
            <numerusform>%n B 건너뜀</numerusform>
        </translation>
    </message>
    <message>
        <source>2.4 GHz</source>
        <translation>2.4 GHz</translation>
    </message>
    <message>
        <source>5 GHz</source>
        <translation>5 GHz</translation>
    </message>
    <message>
        <source>6 GHz</source>
        <translation>6 GHz</translation>
    </message>
    <message>
        <source>%1 MHz</source>
        <translation>%1 MHz</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>개방형</translation>
    </message>
    <message>
        <source>WEP</source>
        <translation>WEP</translation>
    </message>
    <message>
        <source>WPA</source>
        <translation>WPA</translation>
    </message>
    <message>
        <source>WPA2</source>
        <translation>WPA2</translation>
    </message>
    <message>
        <source>WPA3</source>
        <translation>WPA3</translation>
    </message>
    <message>
        <source>Enterprise</source>
        <translation>엔터프라이즈</translation>
    </message>
    <message>
        <source>Not on any network.</source>
        <translation>접속한 네트워크가 없습니다.</translation>
    </message>
    <message>
        <source>Looking for a network.</source>
        <translation>네트워크를 찾는 중입니다.</translation>
    </message>
    <message>
        <source>Contacting the access point.</source>
        <translation>액세스 포인트에 접속하는 중입니다.</translation>
    </message>
    <message>
        <source>Checking the password.</source>
        <translation>비밀번호를 확인하는 중입니다.</translation>
    </message>
    <message>
        <source>On &quot;%1&quot;, waiting for an address.</source>
        <translation>&quot;%1&quot;에 접속했으며 주소를 기다리는 중입니다.</translation>
    </message>
    <message>
        <source>On &quot;%1&quot; with the address %2.</source>
        <translation>&quot;%1&quot;에 접속했으며 주소는 %2입니다.</translation>
    </message>
    <message>
        <source>The DNS message is cut short.</source>
        <translation>DNS 메시지가 잘렸습니다.</translation>
    </message>
    <message>
        <source>A DNS name has a label of an unknown kind.</source>
        <translation>DNS 이름에 알 수 없는 종류의 레이블이 있습니다.</translation>
    </message>
    <message>
        <source>The pointers of a DNS name form a loop.</source>
        <translation>DNS 이름의 포인터가 순환합니다.</translation>
    </message>
    <message>
        <source>A DNS name is too long.</source>
        <translation>DNS 이름이 너무 깁니다.</translation>
    </message>
    <message>
        <source>The DNS message is too long.</source>
        <translation>DNS 메시지가 너무 깁니다.</translation>
    </message>
    <message>
        <source>The DNS message is neither a plain question nor an answer.</source>
        <translation>DNS 메시지가 일반 질의도 응답도 아닙니다.</translation>
    </message>
    <message>
        <source>Sends nothing at all.</source>
        <translation>아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Puts random bytes between some measurements.</source>
        <translation>일부 측정 데이터 사이에 임의의 바이트를 넣습니다.</translation>
    </message>
    <message>
        <source>Changes a byte in some measurements.</source>
        <translation>일부 측정 데이터의 한 바이트를 바꿉니다.</translation>
    </message>
    <message>
        <source>Loses the last bytes of some measurements.</source>
        <translation>일부 측정 데이터의 마지막 바이트를 잃습니다.</translation>
    </message>
    <message>
        <source>The emulator cannot listen on %1, port %2: %3.</source>
        <translation>에뮬레이터가 %1의 포트 %2에서 수신 대기할 수 없습니다: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>&quot;%1&quot;은(는) IP 주소가 아닙니다.</translation>
    </message>
    <message>
        <source>Give an address of this computer, or none for loopback.</source>
        <translation>이 컴퓨터의 주소를 지정하거나, 루프백을 쓰려면 생략하세요.</translation>
    </message>
    <message>
        <source>%1 holds no points.</source>
        <translation>%1에 포인트가 없습니다.</translation>
    </message>
    <message>
        <source>No pseudo-terminal could be opened: %1.</source>
        <translation>의사 터미널을 열지 못했습니다: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals.</source>
        <translation>이 시스템에는 의사 터미널이 없습니다.</translation>
    </message>
    <message>
        <source>Use --listen instead.</source>
        <translation>대신 --listen을 사용하세요.</translation>
    </message>
    <message>
        <source>The scanner has accepted the request.</source>
        <translation>스캐너가 요청을 수락했습니다.</translation>
    </message>
    <message>
        <source>The scanner answered: %1</source>
        <translation>스캐너 응답: %1</translation>
    </message>
    <message>
        <source>Packets can be sent only over the WebSocket.</source>
        <translation>패킷은 WebSocket으로만 보낼 수 있습니다.</translation>
    </message>
    <message>
        <source>The streams take no commands, and HTTP is open only during an action.</source>
        <translation>스트림은 명령을 받지 않으며 HTTP는 동작 중에만 열립니다.</translation>
    </message>
    <message>
        <source>This tells the scanner: %1.</source>
        <translation>스캐너에 다음을 지시합니다: %1.</translation>
    </message>
    <message>
        <source>Request id</source>
        <translation>요청 ID</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>정적</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>특징점</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>시간 %1</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>점 %1</translation>
    </message>
    <message>
        <source>Warming up, for at most %1 s more</source>
        <translation>예열 중, 최대 %1 s 남음</translation>
    </message>
    <message>
        <source>Warming up</source>
        <translation>예열 중</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>매핑 중</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>기록</translation>
    </message>
    <message>
        <source>Optimising the map</source>
        <translation>지도 최적화 중</translation>
    </message>
    <message>
        <source>Saving the map</source>
        <translation>지도 저장 중</translation>
    </message>
    <message>
        <source>Ending the job</source>
        <translation>작업 종료 중</translation>
    </message>
    <message>
        <source>Do not power off yet.</source>
        <translation>아직 전원을 끄지 마세요.</translation>
    </message>
    <message>
        <source>The job has ended, but this scanner does not say when it has saved it.</source>
        <translation>작업은 끝났지만 이 스캐너는 저장 완료를 알리지 않습니다.</translation>
    </message>
    <message>
        <source>Wait until the scanner itself shows that it is on standby.</source>
        <translation>스캐너 본체에 대기 상태가 표시될 때까지 기다리세요.</translation>
    </message>
    <message>
        <source>The scanner is still saving the job.</source>
        <translation>스캐너가 아직 작업을 저장하고 있습니다.</translation>
    </message>
    <message>
        <source>Wait until it has finished, or the survey may be lost.</source>
        <translation>끝날 때까지 기다리세요. 그러지 않으면 측량 데이터를 잃을 수 있습니다.</translation>
    </message>
    <message>
        <source>The job is saved. The scanner may be powered off.</source>
        <translation>작업이 저장되었습니다. 스캐너 전원을 꺼도 됩니다.</translation>
    </message>
    <message>
        <source>The scanner reports that mapping has failed.</source>
        <translation>스캐너가 매핑 실패를 보고했습니다.</translation>
    </message>
    <message>
        <source>End the job, look at the status words, and start a new one.</source>
        <translation>작업을 끝내고 상태 워드를 확인한 뒤 새 작업을 시작하세요.</translation>
    </message>
    <message>
        <source>Port: %1</source>
        <translation>포트: %1</translation>
    </message>
    <message>
        <source>Feima&apos;s handheld SLAM scanners, which run survey jobs and stream a coloured map.</source>
        <translation>측량 작업을 수행하고 컬러 지도를 전송하는 Feima의 핸드헬드 SLAM 스캐너입니다.</translation>
    </message>
    <message>
        <source>It is not HTTP.</source>
        <translation>HTTP가 아닙니다.</translation>
    </message>
    <message>
        <source>It is not JSON, or is too large.</source>
        <translation>JSON이 아니거나 너무 큽니다.</translation>
    </message>
    <message>
        <source>May be left empty.</source>
        <translation>비워 두어도 됩니다.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>카메라</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>컬러</translation>
    </message>
    <message>
        <source>Optical</source>
        <translation>광학</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>기능</translation>
    </message>
    <message>
        <source>On or off</source>
        <translation>켜기/끄기</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>스냅샷</translation>
    </message>
    <message>
        <source>Data sharing</source>
        <translation>데이터 공유</translation>
    </message>
    <message>
        <source>YUV sharing</source>
        <translation>YUV 공유</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>연속 촬영</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>노출</translation>
    </message>
    <message>
        <source>Pictures a second</source>
        <translation>초당 사진 수</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>0 or 1 for a switch. For exposure, 0 is off, 1 is 50 Hz and 2 is 60 Hz.</source>
        <translation>스위치는 0 또는 1입니다. 노출은 0이 끔, 1이 50 Hz, 2가 60 Hz입니다.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>기본</translation>
    </message>
    <message>
        <source>Unix time</source>
        <translation>Unix 시간</translation>
    </message>
    <message>
        <source>0 stands for the present time on this computer.</source>
        <translation>0은 이 컴퓨터의 현재 시각을 뜻합니다.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>시간대</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>폴더</translation>
    </message>
    <message>
        <source>All</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>속도</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>국가 코드</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>대역</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>호스트</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>0 leaves it as it is.</source>
        <translation>0이면 그대로 둡니다.</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>비밀번호</translation>
    </message>
    <message>
        <source>User</source>
        <translation>사용자</translation>
    </message>
    <message>
        <source>Mount point</source>
        <translation>마운트 포인트</translation>
    </message>
    <message>
        <source>The vendor documents only type 25 with parameter 10.</source>
        <translation>제조사 문서에는 유형 25, 매개변수 10만 나와 있습니다.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>매개변수</translation>
    </message>
    <message>
        <source>Starts a survey. The scanner warms up first.</source>
        <translation>측량을 시작합니다. 스캐너가 먼저 예열합니다.</translation>
    </message>
    <message>
        <source>Ends the survey. Leave the power on until it is saved.</source>
        <translation>측량을 끝냅니다. 저장될 때까지 전원을 켜 두세요.</translation>
    </message>
    <message>
        <source>Adds a control point where the scanner is now.</source>
        <translation>스캐너의 현재 위치에 기준점을 추가합니다.</translation>
    </message>
    <message>
        <source>Gives a control point another name.</source>
        <translation>기준점의 이름을 바꿉니다.</translation>
    </message>
    <message>
        <source>Removes a control point from the job.</source>
        <translation>작업에서 기준점을 삭제합니다.</translation>
    </message>
    <message>
        <source>Says in words what each status bit that is set means.</source>
        <translation>켜져 있는 각 상태 비트의 의미를 설명합니다.</translation>
    </message>
    <message>
        <source>Sets the scanner&apos;s clock, by default from this computer&apos;s.</source>
        <translation>스캐너의 시계를 맞춥니다. 기본값은 이 컴퓨터의 시각입니다.</translation>
    </message>
    <message>
        <source>Saves a picture in the scanner&apos;s own storage.</source>
        <translation>스캐너의 저장 장치에 사진을 저장합니다.</translation>
    </message>
    <message>
        <source>Restarts the scanner.</source>
        <translation>스캐너를 재시작합니다.</translation>
    </message>
    <message>
        <source>Switches the scanner off and on.</source>
        <translation>스캐너 전원을 껐다 켭니다.</translation>
    </message>
    <message>
        <source>Erases the scanner&apos;s SSD.</source>
        <translation>스캐너의 SSD를 지웁니다.</translation>
    </message>
    <message>
        <source>Calls %1.</source>
        <translation>%1을(를) 호출합니다.</translation>
    </message>
    <message>
        <source>This removes the control point from the job for good.</source>
        <translation>작업에서 기준점이 영구히 삭제됩니다.</translation>
    </message>
    <message>
        <source>The scanner&apos;s WiFi may restart, which cuts this link.</source>
        <translation>스캐너의 WiFi가 재시작되어 이 연결이 끊길 수 있습니다.</translation>
    </message>
    <message>
        <source>This restarts the scanner. A job that is not yet saved may be lost.</source>
        <translation>스캐너가 재시작됩니다. 저장되지 않은 작업을 잃을 수 있습니다.</translation>
    </message>
    <message>
        <source>This cuts the power to all of the scanner but its microcontroller. A job that is not yet saved may be lost.</source>
        <translation>마이크로컨트롤러를 제외한 스캐너 전체의 전원이 차단됩니다. 저장되지 않은 작업을 잃을 수 있습니다.</translation>
    </message>
    <message>
        <source>This erases every project on the scanner&apos;s SSD.</source>
        <translation>스캐너 SSD의 모든 프로젝트가 지워집니다.</translation>
    </message>
    <message>
        <source>Backpack</source>
        <translation>백팩</translation>
    </message>
    <message>
        <source>Stationary</source>
        <translation>고정식</translation>
    </message>
    <message>
        <source>Pose %1 at %2, %3, %4 m</source>
        <translation>포즈 %1, 위치 %2, %3, %4 m</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>일련번호</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>펌웨어</translation>
    </message>
    <message>
        <source>The battery is down to %1%.</source>
        <translation>배터리가 %1% 남았습니다.</translation>
    </message>
    <message>
        <source>End the job while there is still power to save it.</source>
        <translation>저장할 전력이 남아 있을 때 작업을 끝내세요.</translation>
    </message>
    <message>
        <source>The SSD is not mounted, so nothing can be recorded.</source>
        <translation>SSD가 마운트되지 않아 기록할 수 없습니다.</translation>
    </message>
    <message>
        <source>Check that it is seated, and that no USB cable ties it to a computer.</source>
        <translation>SSD가 제대로 장착되었는지, USB 케이블로 컴퓨터에 연결되어 있지 않은지 확인하세요.</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>사용</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>50 Hz</source>
        <translation>50 Hz</translation>
    </message>
    <message>
        <source>60 Hz</source>
        <translation>60 Hz</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>모터</translation>
    </message>
    <message>
        <source>The scanner does not report this setting.</source>
        <translation>스캐너가 이 설정을 보고하지 않습니다.</translation>
    </message>
    <message>
        <source>The vendor gives no unit or range: compare with the reading.</source>
        <translation>제조사가 단위와 범위를 밝히지 않았습니다. 측정값과 비교하세요.</translation>
    </message>
    <message>
        <source>Run mode</source>
        <translation>운용 모드</translation>
    </message>
    <message>
        <source>RTK</source>
        <translation>RTK</translation>
    </message>
    <message>
        <source>NTRIP caster</source>
        <translation>NTRIP 캐스터</translation>
    </message>
    <message>
        <source>WiFi</source>
        <translation>WiFi</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>프로젝트</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Changing it also sets the scanner&apos;s clock from this computer.</source>
        <translation>변경하면 스캐너의 시계도 이 컴퓨터에 맞춰집니다.</translation>
    </message>
    <message>
        <source>Colour camera</source>
        <translation>컬러 카메라</translation>
    </message>
    <message>
        <source>Optical camera</source>
        <translation>광학 카메라</translation>
    </message>
    <message>
        <source>Bit %1: %2</source>
        <translation>비트 %1: %2</translation>
    </message>
    <message>
        <source>Not documented.</source>
        <translation>문서에 없습니다.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some status words are not zero: %1.</source>
        <translation>일부 상태 워드가 0이 아닙니다: %1.</translation>
    </message>
    <message>
        <source>The vendor does not publish what they mean on this model.</source>
        <translation>제조사가 이 모델에서의 의미를 공개하지 않았습니다.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter.</source>
        <translation>이 컴퓨터에 블루투스 어댑터가 없습니다.</translation>
    </message>
    <message>
        <source>Plug in one that supports Bluetooth LE, or enable the built-in one.</source>
        <translation>블루투스 LE를 지원하는 어댑터를 꽂거나 내장 어댑터를 켜세요.</translation>
    </message>
    <message>
        <source>Lidarscope does not have permission to use Bluetooth.</source>
        <translation>Lidarscope에 블루투스 사용 권한이 없습니다.</translation>
    </message>
    <message>
        <source>Allow it in the system&apos;s privacy settings. On Linux, add your user to the group &quot;bluetooth&quot; and log in again.</source>
        <translation>시스템의 개인정보 설정에서 허용하세요. Linux에서는 사용자를 &quot;bluetooth&quot; 그룹에 추가한 뒤 다시 로그인하세요.</translation>
    </message>
    <message>
        <source>Rename the network, or use another.</source>
        <translation>네트워크 이름을 바꾸거나 다른 네트워크를 사용하세요.</translation>
    </message>
    <message>
        <source>The network has no name.</source>
        <translation>네트워크 이름이 없습니다.</translation>
    </message>
    <message>
        <source>Type its name (SSID).</source>
        <translation>이름(SSID)을 입력하세요.</translation>
    </message>
    <message>
        <source>The network&apos;s name is not UTF-8, which is all that the scanner takes.</source>
        <translation>네트워크 이름이 UTF-8이 아닙니다. 스캐너는 UTF-8만 받습니다.</translation>
    </message>
    <message>
        <source>The network&apos;s name is longer than the %1 bytes that WiFi allows.</source>
        <translation>네트워크 이름이 WiFi에서 허용하는 %1바이트보다 깁니다.</translation>
    </message>
    <message>
        <source>The scanner cannot be given this network name.</source>
        <translation>이 네트워크 이름은 스캐너에 전달할 수 없습니다.</translation>
    </message>
    <message>
        <source>Its command has no quoting, so a name cannot hold a control character, &quot;passwd=&quot; or &quot; ssid=&quot;.</source>
        <translation>명령에 이스케이프 방법이 없어 이름에 제어 문자, &quot;passwd=&quot;, &quot; ssid=&quot;를 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>The scanner cannot be given this password.</source>
        <translation>이 비밀번호는 스캐너에 전달할 수 없습니다.</translation>
    </message>
    <message>
        <source>Its command has no quoting, so a password cannot hold a control character, &quot;passwd=&quot; or &quot; ssid=&quot;.</source>
        <translation>명령에 이스케이프 방법이 없어 비밀번호에 제어 문자, &quot;passwd=&quot;, &quot; ssid=&quot;를 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>Change the network&apos;s password, or use another network.</source>
        <translation>네트워크 비밀번호를 바꾸거나 다른 네트워크를 사용하세요.</translation>
    </message>
    <message>
        <source>A WiFi password has 8 to 63 characters, or 64 hexadecimal digits.</source>
        <translation>WiFi 비밀번호는 8~63자이거나 16진수 64자리입니다.</translation>
    </message>
    <message>
        <source>The scanner&apos;s WiFi status does not say what state it is in.</source>
        <translation>스캐너의 WiFi 상태 정보에 현재 상태가 없습니다.</translation>
    </message>
    <message>
        <source>Its WiFi may still be starting.</source>
        <translation>WiFi가 아직 시작 중일 수 있습니다.</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>잠시 후 다시 시도하세요.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot; with the address %2, as it was before. It may not have tried the new password.</source>
        <translation>스캐너는 이전과 같이 &quot;%1&quot;에 접속해 있으며 주소는 %2입니다. 새 비밀번호를 시도하지 않았을 수 있습니다.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot; with the address %2.</source>
        <translation>스캐너가 &quot;%1&quot;에 접속했으며 주소는 %2입니다.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot;, but was given no address.</source>
        <translation>스캐너가 &quot;%1&quot;에 접속했지만 주소를 받지 못했습니다.</translation>
    </message>
    <message>
        <source>The network&apos;s DHCP server is off, or has no address left.</source>
        <translation>네트워크의 DHCP 서버가 꺼져 있거나 남은 주소가 없습니다.</translation>
    </message>
    <message>
        <source>Check the router, or use another network.</source>
        <translation>공유기를 확인하거나 다른 네트워크를 사용하세요.</translation>
    </message>
    <message>
        <source>The scanner has not joined &quot;%1&quot;: it is still on &quot;%2&quot;.</source>
        <translation>스캐너가 &quot;%1&quot;에 접속하지 않았습니다. 아직 &quot;%2&quot;에 있습니다.</translation>
    </message>
    <message>
        <source>The scanner has not joined &quot;%1&quot;.</source>
        <translation>스캐너가 &quot;%1&quot;에 접속하지 않았습니다.</translation>
    </message>
    <message>
        <source>It reached the network and was turned away, so the password is probably wrong.</source>
        <translation>네트워크에 도달했지만 거부되었으므로 비밀번호가 틀렸을 가능성이 큽니다.</translation>
    </message>
    <message>
        <source>Check the password, and enter it again.</source>
        <translation>비밀번호를 확인하고 다시 입력하세요.</translation>
    </message>
    <message>
        <source>This network needs a user name, which the scanner cannot be given.</source>
        <translation>이 네트워크에는 사용자 이름이 필요하지만 스캐너에 전달할 수 없습니다.</translation>
    </message>
    <message>
        <source>Use a network with a shared password, such as a phone&apos;s hotspot.</source>
        <translation>휴대폰 핫스팟처럼 공용 비밀번호를 쓰는 네트워크를 사용하세요.</translation>
    </message>
    <message>
        <source>This network needs a password.</source>
        <translation>이 네트워크에는 비밀번호가 필요합니다.</translation>
    </message>
    <message>
        <source>Its status never changed, so it may not have taken the command.</source>
        <translation>상태가 전혀 바뀌지 않아 명령을 받지 않았을 수 있습니다.</translation>
    </message>
    <message>
        <source>It can hear the network, so the password may be wrong or the signal too weak.</source>
        <translation>네트워크는 감지되므로 비밀번호가 틀렸거나 신호가 너무 약할 수 있습니다.</translation>
    </message>
    <message>
        <source>Check the password, and move closer to the access point.</source>
        <translation>비밀번호를 확인하고 액세스 포인트에 가까이 가세요.</translation>
    </message>
    <message>
        <source>The name or the password may be wrong, or the network out of range.</source>
        <translation>이름이나 비밀번호가 틀렸거나 네트워크가 범위 밖에 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>Check both, capitals too, and move closer to the access point.</source>
        <translation>대소문자까지 둘 다 확인하고 액세스 포인트에 가까이 가세요.</translation>
    </message>
    <message>
        <source>The scanner may also misread a space in the name or the password.</source>
        <translation>스캐너가 이름이나 비밀번호의 공백을 잘못 읽을 수도 있습니다.</translation>
    </message>
    <message numerus="yes">
        <source>Networks: %n</source>
        <translation>
            <numerusform>네트워크: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved networks: %n</source>
        <translation>
            <numerusform>저장된 네트워크: %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>취소되었습니다.</translation>
    </message>
    <message>
        <source>The vendor&apos;s pages disagree on where a scanner takes credentials. If the name and password are right, send them to characteristic 6a05 instead of 6a04.</source>
        <translation>스캐너가 접속 정보를 받는 위치가 제조사 문서마다 다릅니다. 이름과 비밀번호가 맞다면 6a04 대신 6a05 특성으로 보내세요.</translation>
    </message>
    <message>
        <source>No scanner called &quot;%1&quot; was found over Bluetooth.</source>
        <translation>블루투스에서 &quot;%1&quot; 스캐너를 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>It is switched off, out of range, or connected to a phone.</source>
        <translation>꺼져 있거나 범위 밖에 있거나 휴대폰에 연결되어 있습니다.</translation>
    </message>
    <message>
        <source>Check the serial number on its label, and move closer.</source>
        <translation>라벨의 일련번호를 확인하고 가까이 가세요.</translation>
    </message>
    <message>
        <source>%1 did not answer over Bluetooth.</source>
        <translation>%1이(가) 블루투스로 응답하지 않았습니다.</translation>
    </message>
    <message>
        <source>Move closer, close the vendor&apos;s app, and try again.</source>
        <translation>가까이 가서 제조사 앱을 닫고 다시 시도하세요.</translation>
    </message>
    <message>
        <source>The scanner hears no WiFi network.</source>
        <translation>스캐너에 감지되는 WiFi 네트워크가 없습니다.</translation>
    </message>
    <message>
        <source>The list was too long for Bluetooth. A missing network can be joined by name.</source>
        <translation>목록이 블루투스로 보내기에 너무 길었습니다. 빠진 네트워크는 이름을 입력해 접속할 수 있습니다.</translation>
    </message>
    <message>
        <source>The list was too long for Bluetooth, so its end is missing.</source>
        <translation>목록이 블루투스로 보내기에 너무 길어 끝부분이 빠졌습니다.</translation>
    </message>
    <message>
        <source>The scanner has no saved network with the id %1.</source>
        <translation>스캐너에 ID가 %1인 저장된 네트워크가 없습니다.</translation>
    </message>
    <message>
        <source>The scanner has forgotten &quot;%1&quot;.</source>
        <translation>스캐너에서 &quot;%1&quot;을(를) 지웠습니다.</translation>
    </message>
    <message>
        <source>The scanner still lists &quot;%1&quot;.</source>
        <translation>스캐너 목록에 &quot;%1&quot;이(가) 아직 있습니다.</translation>
    </message>
    <message>
        <source>It did not carry out the command.</source>
        <translation>명령을 실행하지 않았습니다.</translation>
    </message>
    <message>
        <source>The scanner was told to save its networks. It has no way to confirm that.</source>
        <translation>스캐너에 네트워크를 저장하도록 지시했습니다. 스캐너가 이를 확인해 줄 방법은 없습니다.</translation>
    </message>
    <message>
        <source>The scanner stopped answering over Bluetooth.</source>
        <translation>스캐너가 더 이상 블루투스로 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>Move closer to it, and connect again.</source>
        <translation>가까이 가서 다시 연결하세요.</translation>
    </message>
    <message>
        <source>No scanner is connected over Bluetooth.</source>
        <translation>블루투스로 연결된 스캐너가 없습니다.</translation>
    </message>
    <message>
        <source>A name must stand on each side of a dot.</source>
        <translation>점의 양쪽에 이름이 있어야 합니다.</translation>
    </message>
    <message>
        <source>Every packet has &quot;%1&quot;. Compare it with something.</source>
        <translation>모든 패킷에 &quot;%1&quot;이(가) 있습니다. 값과 비교하세요.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a number, and contains nothing.</source>
        <translation>&quot;%1&quot;은(는) 숫자이므로 무언가를 포함할 수 없습니다.</translation>
    </message>
    <message>
        <source>A number must stand here.</source>
        <translation>여기에는 숫자가 와야 합니다.</translation>
    </message>
    <message>
        <source>A direction is in or out.</source>
        <translation>방향은 in 또는 out입니다.</translation>
    </message>
    <message>
        <source>Write bytes in hex, as in fa:5a, or as text in quotes.</source>
        <translation>바이트는 fa:5a처럼 16진수로 쓰거나 따옴표로 묶은 텍스트로 쓰세요.</translation>
    </message>
    <message>
        <source>This bracket was never opened.</source>
        <translation>이 괄호에 맞는 여는 괄호가 없습니다.</translation>
    </message>
    <message>
        <source>&amp;&amp; or || must stand before this.</source>
        <translation>이 앞에 &amp;&amp; 또는 ||가 와야 합니다.</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep.</source>
        <translation>중첩이 %1단계를 넘습니다.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>이 괄호가 닫히지 않았습니다.</translation>
    </message>
    <message>
        <source>A name must stand here, such as type or that of a field.</source>
        <translation>여기에는 type이나 필드 이름 같은 이름이 와야 합니다.</translation>
    </message>
    <message>
        <source>A value must follow %1.</source>
        <translation>%1 뒤에 값이 와야 합니다.</translation>
    </message>
    <message>
        <source>A filter has at most %1 characters.</source>
        <translation>필터는 최대 %1자입니다.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>%1번째 열: %2</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>이 따옴표가 닫히지 않았습니다.</translation>
    </message>
    <message>
        <source>Write %1 in place of %2.</source>
        <translation>%2 대신 %1을(를) 쓰세요.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may stand only in quotes.</source>
        <translation>&quot;%1&quot;은(는) 따옴표 안에만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a usable number.</source>
        <translation>&quot;%1&quot;은(는) 사용할 수 있는 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>Separate numbers with spaces, and write decimals with a point.</source>
        <translation>숫자는 공백으로 구분하고 소수점은 마침표로 쓰세요.</translation>
    </message>
    <message>
        <source>It is too long for a line of a CARMEN log.</source>
        <translation>CARMEN 로그의 한 줄로는 너무 깁니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a count of beams from 1 to %2.</source>
        <translation>&quot;%1&quot;은(는) 1~%2의 빔 개수가 아닙니다.</translation>
    </message>
    <message>
        <source>It has %1 values after the count, where %2 beams need %3.</source>
        <translation>개수 뒤에 값이 %1개 있지만 빔 %2개에는 %3개가 필요합니다.</translation>
    </message>
    <message>
        <source>After the ranges come two poses, a time, a host and the logger&apos;s time.</source>
        <translation>거리 값 뒤에는 포즈 두 개, 시간, 호스트, 로거의 시간이 옵니다.</translation>
    </message>
    <message>
        <source>ODOM needs x, y, a heading, a speed and a turn rate.</source>
        <translation>ODOM에는 x, y, 헤딩, 속도, 회전 속도가 필요합니다.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, %2번째 줄: %3</translation>
    </message>
    <message>
        <source>Give a plain-text log whose values are separated by spaces.</source>
        <translation>값이 공백으로 구분된 일반 텍스트 로그를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1이(가) 비어 있습니다.</translation>
    </message>
    <message>
        <source>%1 is an E57 file, which Lidarscope does not read.</source>
        <translation>%1은(는) Lidarscope가 읽지 못하는 E57 파일입니다.</translation>
    </message>
    <message>
        <source>Convert it to LAS or PLY, for example with CloudCompare or PDAL.</source>
        <translation>CloudCompare나 PDAL 등으로 LAS 또는 PLY로 변환하세요.</translation>
    </message>
    <message>
        <source>%1 does not start as %2 files do.</source>
        <translation>%1의 앞부분이 %2 파일 형식과 다릅니다.</translation>
    </message>
    <message>
        <source>It is damaged, or has the wrong extension.</source>
        <translation>손상되었거나 확장자가 잘못되었습니다.</translation>
    </message>
    <message>
        <source>The header of %1 claims %2 points, and more data than the file holds.</source>
        <translation>%1의 헤더에는 포인트가 %2개라고 되어 있지만 파일의 데이터는 그보다 적습니다.</translation>
    </message>
    <message>
        <source>The file was cut short, or its header is damaged.</source>
        <translation>파일이 잘렸거나 헤더가 손상되었습니다.</translation>
    </message>
    <message>
        <source>Copy or save it again.</source>
        <translation>다시 복사하거나 저장하세요.</translation>
    </message>
    <message>
        <source>The header of %1 cannot be used.</source>
        <translation>%1의 헤더를 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Some points lie %1 km apart, which is too far for this format.</source>
        <translation>일부 포인트가 %1 km 떨어져 있어 이 형식으로는 담을 수 없습니다.</translation>
    </message>
    <message>
        <source>Export them as CSV or PLY.</source>
        <translation>CSV나 PLY로 내보내세요.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: &quot;%2&quot;은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>%1 is not a pose: its first three columns are no rotation.</source>
        <translation>%1은(는) 포즈가 아닙니다. 처음 세 열이 회전 행렬이 아닙니다.</translation>
    </message>
    <message>
        <source>Write the 3 by 4 matrix row by row.</source>
        <translation>3×4 행렬을 행 순서대로 쓰세요.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, %2번째 줄</translation>
    </message>
    <message>
        <source>It needs one line for each scan.</source>
        <translation>스캔마다 한 줄이 필요합니다.</translation>
    </message>
    <message>
        <source>%1 holds no scans in KITTI layout.</source>
        <translation>%1에 KITTI 구조의 스캔이 없습니다.</translation>
    </message>
    <message>
        <source>It needs poses.txt, and a folder named velodyne with a .bin file for each scan.</source>
        <translation>poses.txt와, 스캔마다 .bin 파일이 든 velodyne 폴더가 필요합니다.</translation>
    </message>
    <message>
        <source>%1 is not a KITTI scan: its size is no multiple of 16 bytes.</source>
        <translation>%1은(는) KITTI 스캔이 아닙니다. 크기가 16바이트의 배수가 아닙니다.</translation>
    </message>
    <message>
        <source>There is no point format %1 with records of %2 bytes.</source>
        <translation>레코드가 %2바이트인 포인트 형식 %1은(는) 없습니다.</translation>
    </message>
    <message>
        <source>A scale is zero, or a scale or offset is no usable number.</source>
        <translation>축척이 0이거나 축척 또는 오프셋이 사용할 수 없는 숫자입니다.</translation>
    </message>
    <message>
        <source>The header counts no points, yet data follows it.</source>
        <translation>헤더의 포인트 수는 0인데 뒤에 데이터가 있습니다.</translation>
    </message>
    <message>
        <source>The program that wrote the file may not have finished.</source>
        <translation>파일을 쓰던 프로그램이 끝까지 쓰지 못했을 수 있습니다.</translation>
    </message>
    <message>
        <source>x and y seem to be degrees.</source>
        <translation>x와 y가 도 단위인 것 같습니다.</translation>
    </message>
    <message>
        <source>They are taken as metres, so the view is distorted and an export loses precision.</source>
        <translation>미터로 간주하므로 뷰가 왜곡되고 내보낼 때 정밀도가 떨어집니다.</translation>
    </message>
    <message>
        <source>Project the file first, for example to UTM.</source>
        <translation>먼저 파일을 UTM 등으로 투영하세요.</translation>
    </message>
    <message>
        <source>The file ends inside it.</source>
        <translation>파일이 헤더 도중에 끝납니다.</translation>
    </message>
    <message>
        <source>%1 is compressed as LAZ, which Lidarscope does not read.</source>
        <translation>%1은(는) Lidarscope가 읽지 못하는 LAZ로 압축되어 있습니다.</translation>
    </message>
    <message>
        <source>Unpack it to LAS, for example with laszip or PDAL.</source>
        <translation>laszip이나 PDAL 등으로 LAS로 압축을 푸세요.</translation>
    </message>
    <message>
        <source>It is LAS %1, and Lidarscope reads up to 1.4.</source>
        <translation>LAS %1이지만 Lidarscope는 1.4까지 읽습니다.</translation>
    </message>
    <message>
        <source>It says that the points start inside it.</source>
        <translation>포인트가 헤더 안에서 시작한다고 되어 있습니다.</translation>
    </message>
    <message>
        <source>LAS %1, point format %2</source>
        <translation>LAS %1, 포인트 형식 %2</translation>
    </message>
    <message>
        <source>%1 is longer than 64 KiB, so this is no text of points.</source>
        <translation>%1이(가) 64 KiB보다 길어 포인트 텍스트가 아닙니다.</translation>
    </message>
    <message>
        <source>It has no DATA line.</source>
        <translation>DATA 줄이 없습니다.</translation>
    </message>
    <message>
        <source>FIELDS, SIZE, TYPE and COUNT differ in length.</source>
        <translation>FIELDS, SIZE, TYPE, COUNT의 길이가 서로 다릅니다.</translation>
    </message>
    <message>
        <source>The size, type or count of the field &quot;%1&quot; is not valid.</source>
        <translation>&quot;%1&quot; 필드의 크기, 유형 또는 개수가 올바르지 않습니다.</translation>
    </message>
    <message>
        <source>A SIZE is none of 1, 2, 4 and 8.</source>
        <translation>SIZE에 1, 2, 4, 8이 아닌 값이 있습니다.</translation>
    </message>
    <message>
        <source>POINTS is not a number of points.</source>
        <translation>POINTS가 포인트 개수가 아닙니다.</translation>
    </message>
    <message>
        <source>WIDTH and HEIGHT claim more points than POINTS does.</source>
        <translation>WIDTH와 HEIGHT로 계산한 포인트 수가 POINTS보다 많습니다.</translation>
    </message>
    <message>
        <source>Save it as binary PCD.</source>
        <translation>바이너리 PCD로 저장하세요.</translation>
    </message>
    <message>
        <source>The compressed data in %1 is damaged.</source>
        <translation>%1의 압축 데이터가 손상되었습니다.</translation>
    </message>
    <message>
        <source>DATA is none of ascii, binary and binary_compressed.</source>
        <translation>DATA가 ascii, binary, binary_compressed 중 어느 것도 아닙니다.</translation>
    </message>
    <message>
        <source>It has no end_header line.</source>
        <translation>end_header 줄이 없습니다.</translation>
    </message>
    <message>
        <source>Line %1, %2, is not valid PLY.</source>
        <translation>%1번째 줄(%2)은 올바른 PLY가 아닙니다.</translation>
    </message>
    <message>
        <source>It has no format line.</source>
        <translation>format 줄이 없습니다.</translation>
    </message>
    <message>
        <source>It has no vertex element.</source>
        <translation>vertex 요소가 없습니다.</translation>
    </message>
    <message>
        <source>Lidarscope does not read lists in or before the vertices.</source>
        <translation>Lidarscope는 정점 안이나 앞에 있는 리스트를 읽지 못합니다.</translation>
    </message>
    <message>
        <source>It needs one column each named x, y and z, and has: %1.</source>
        <translation>x, y, z 열이 하나씩 필요하지만 현재 열은 다음과 같습니다: %1.</translation>
    </message>
    <message>
        <source>The unit of &quot;%1&quot; is none of m, cm, mm and km.</source>
        <translation>&quot;%1&quot;의 단위가 m, cm, mm, km 중 어느 것도 아닙니다.</translation>
    </message>
    <message>
        <source>The first column counts up, so it may be x or the number of the point.</source>
        <translation>첫 열이 차례로 증가하므로 x일 수도, 포인트 번호일 수도 있습니다.</translation>
    </message>
    <message>
        <source>Put a line with the names of the columns first, such as: id x y z.</source>
        <translation>맨 앞에 열 이름 줄을 넣으세요. 예: id x y z</translation>
    </message>
    <message>
        <source>Its first lines have neither columns named x, y and z nor rows of three numbers.</source>
        <translation>앞부분에 x, y, z 열도, 숫자 세 개로 된 행도 없습니다.</translation>
    </message>
    <message>
        <source>The points in %1 cannot be made out.</source>
        <translation>%1의 포인트를 알아볼 수 없습니다.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>텍스트</translation>
    </message>
    <message>
        <source>The file goes on after the %1 points that its header claims.</source>
        <translation>헤더에 적힌 포인트 %1개 뒤에도 파일이 이어집니다.</translation>
    </message>
    <message>
        <source>The rest was not read.</source>
        <translation>나머지는 읽지 않았습니다.</translation>
    </message>
    <message>
        <source>If decimals are written with a comma, separate the values with semicolons.</source>
        <translation>소수점을 쉼표로 쓴다면 값은 세미콜론으로 구분하세요.</translation>
    </message>
    <message>
        <source>Correct or remove that line.</source>
        <translation>그 줄을 고치거나 삭제하세요.</translation>
    </message>
    <message>
        <source>%1: %2 is ambiguous.</source>
        <translation>%1: %2은(는) 모호합니다.</translation>
    </message>
    <message>
        <source>A comma or a point in this file may mark decimals or thousands.</source>
        <translation>이 파일의 쉼표나 마침표는 소수점일 수도, 천 단위 구분 기호일 수도 있습니다.</translation>
    </message>
    <message>
        <source>Save it with decimal points and no thousands separators.</source>
        <translation>소수점은 마침표로, 천 단위 구분 기호는 없이 저장하세요.</translation>
    </message>
    <message>
        <source>%1: %2 is not a number.</source>
        <translation>%1: %2은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>no timestamps</source>
        <translation>타임스탬프 없음</translation>
    </message>
    <message>
        <source>spare element</source>
        <translation>여분 요소</translation>
    </message>
    <message>
        <source>text prefix</source>
        <translation>텍스트 접두사</translation>
    </message>
    <message>
        <source>as documented</source>
        <translation>문서와 같음</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>식별자</translation>
    </message>
    <message>
        <source>First argument</source>
        <translation>첫 번째 인수</translation>
    </message>
    <message>
        <source>Second argument</source>
        <translation>두 번째 인수</translation>
    </message>
    <message>
        <source>Lidarscope sends a robot no composed commands.</source>
        <translation>Lidarscope는 직접 작성한 명령을 로봇에 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Any bytes might move it, and nothing would stop it again.</source>
        <translation>어떤 바이트든 로봇을 움직일 수 있고, 다시 멈출 수단이 없습니다.</translation>
    </message>
    <message>
        <source>Arm the drive pad, whose settings choose the identifier and the arguments.</source>
        <translation>주행 패드를 활성화하세요. 식별자와 인수는 그 설정에서 정합니다.</translation>
    </message>
    <message>
        <source>#%1 at %2, %3 m, heading %4°</source>
        <translation>#%1, 위치 %2, %3 m, 헤딩 %4°</translation>
    </message>
    <message>
        <source>This moves a real robot with a command whose layout is not documented. Lidarscope guesses [speed in mm/s, turn rate in mrad/s]. Lift the wheels for the first try, and keep the emergency stop in reach.</source>
        <translation>구조가 문서화되지 않은 명령으로 실제 로봇을 움직입니다. Lidarscope는 [속도 mm/s, 회전 속도 mrad/s]로 추정합니다. 처음 시도할 때는 바퀴를 띄우고 비상 정지 버튼을 손 닿는 곳에 두세요.</translation>
    </message>
    <message>
        <source>The UDP servers of a GMapping robot, which send laser scans and odometry.</source>
        <translation>레이저 스캔과 오도메트리를 보내는 GMapping 로봇의 UDP 서버입니다.</translation>
    </message>
    <message>
        <source>Middle beam</source>
        <translation>중앙 빔</translation>
    </message>
    <message>
        <source>Where the middle beam points: 0 is straight ahead, 90 is to the left.</source>
        <translation>중앙 빔의 방향입니다. 0은 정면, 90은 왼쪽입니다.</translation>
    </message>
    <message>
        <source>Beam spacing</source>
        <translation>빔 간격</translation>
    </message>
    <message>
        <source>The angle between two beams. With 0, it is inferred from their count.</source>
        <translation>두 빔 사이의 각도입니다. 0이면 빔 개수로 추정합니다.</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>시계 방향</translation>
    </message>
    <message>
        <source>Turn this on if the scan is mirrored, as it is from a laser mounted upside down.</source>
        <translation>레이저를 거꾸로 장착했을 때처럼 스캔이 좌우로 뒤집혀 보이면 켜세요.</translation>
    </message>
    <message>
        <source>No return from</source>
        <translation>무반사 기준 거리</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>A range of this or more means that the beam hit nothing.</source>
        <translation>거리가 이 값 이상이면 빔이 아무것도 맞히지 않은 것입니다.</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>레이저</translation>
    </message>
    <message>
        <source>Command identifier</source>
        <translation>명령 식별자</translation>
    </message>
    <message>
        <source>The text that starts each command. The one that real servers expect is not documented.</source>
        <translation>각 명령의 맨 앞에 오는 텍스트입니다. 실제 서버가 기대하는 값은 문서에 없습니다.</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>The first argument of a command, forward and backward.</source>
        <translation>명령의 첫 번째 인수로, 전진과 후진에 쓰입니다.</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>회전 속도</translation>
    </message>
    <message>
        <source>mrad/s</source>
        <translation>mrad/s</translation>
    </message>
    <message>
        <source>The second argument of a command, left and right.</source>
        <translation>명령의 두 번째 인수로, 좌회전과 우회전에 쓰입니다.</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>주행</translation>
    </message>
    <message>
        <source>drive.identifier cannot be &quot;%1&quot;.</source>
        <translation>drive.identifier에는 &quot;%1&quot;을(를) 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>It takes 1 to 32 ASCII characters, and cannot start with &quot;&lt;&quot;.</source>
        <translation>ASCII 문자 1~32자여야 하며 &quot;&lt;&quot;로 시작할 수 없습니다.</translation>
    </message>
    <message>
        <source>Robot server port</source>
        <translation>로봇 서버 포트</translation>
    </message>
    <message>
        <source>The port of the robot server on the same host, if the laser server sends no odometry. 0 means none.</source>
        <translation>레이저 서버가 오도메트리를 보내지 않을 때 쓰는, 같은 호스트의 로봇 서버 포트입니다. 0은 없음을 뜻합니다.</translation>
    </message>
    <message>
        <source>%1 refused the connection.</source>
        <translation>%1이(가) 연결을 거부했습니다.</translation>
    </message>
    <message>
        <source>The host is there, but nothing listens on that port.</source>
        <translation>호스트는 있지만 그 포트에서 수신 대기하는 프로그램이 없습니다.</translation>
    </message>
    <message>
        <source>Check the port number, and that the device has finished starting.</source>
        <translation>포트 번호와 장치 부팅이 끝났는지 확인하세요.</translation>
    </message>
    <message>
        <source>The name %1 is not known.</source>
        <translation>%1 이름을 찾을 수 없습니다.</translation>
    </message>
    <message>
        <source>Check its spelling, or give the IP address.</source>
        <translation>철자를 확인하거나 IP 주소를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 closed the connection.</source>
        <translation>%1이(가) 연결을 닫았습니다.</translation>
    </message>
    <message>
        <source>The device restarted, or another program took it over.</source>
        <translation>장치가 재시작했거나 다른 프로그램이 가져갔습니다.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>%1에 연결할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>이미지</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>기울기 구간 수</translation>
    </message>
    <message>
        <source>First knee</source>
        <translation>첫 번째 니 포인트</translation>
    </message>
    <message>
        <source>Second knee</source>
        <translation>두 번째 니 포인트</translation>
    </message>
    <message>
        <source>Level of the second slope</source>
        <translation>두 번째 구간 레벨</translation>
    </message>
    <message>
        <source>Level of the third slope</source>
        <translation>세 번째 구간 레벨</translation>
    </message>
    <message>
        <source>%1, intrinsics:%2
%1, distortion:%3
%1, rectification:%4
%1, projection:%5</source>
        <translation>%1, 내부 파라미터:%2
%1, 왜곡:%3
%1, 정렬 보정:%4
%1, 투영:%5</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>카메라</translation>
    </message>
    <message>
        <source>Start lidar</source>
        <translation>LiDAR 시작</translation>
    </message>
    <message>
        <source>Starts the lidar and its spindle.</source>
        <translation>LiDAR와 스핀들을 시작합니다.</translation>
    </message>
    <message>
        <source>Stop lidar</source>
        <translation>LiDAR 정지</translation>
    </message>
    <message>
        <source>Stops the lidar and its spindle.</source>
        <translation>LiDAR와 스핀들을 정지합니다.</translation>
    </message>
    <message>
        <source>Start cameras</source>
        <translation>카메라 시작</translation>
    </message>
    <message>
        <source>Stop cameras</source>
        <translation>카메라 정지</translation>
    </message>
    <message>
        <source>Show calibration</source>
        <translation>캘리브레이션 보기</translation>
    </message>
    <message>
        <source>Show frame history</source>
        <translation>프레임 이력 보기</translation>
    </message>
    <message>
        <source>Asks for the numbers of the latest frames.</source>
        <translation>최근 프레임의 번호를 조회합니다.</translation>
    </message>
    <message>
        <source>Set HDR</source>
        <translation>HDR 설정</translation>
    </message>
    <message>
        <source>One slope turns HDR off. Knees are fractions of the exposure.</source>
        <translation>구간이 하나면 HDR이 꺼집니다. 니 포인트는 노출에 대한 비율입니다.</translation>
    </message>
    <message>
        <source>Read the settings again</source>
        <translation>설정 다시 읽기</translation>
    </message>
    <message>
        <source>Also repeats the queries that had no answer.</source>
        <translation>응답이 없던 질의도 다시 보냅니다.</translation>
    </message>
    <message>
        <source>Rectified images of %1: fx %2, fy %3, cx %4, cy %5 px</source>
        <translation>%1 정렬 보정 이미지: fx %2, fy %3, cx %4, cy %5 px</translation>
    </message>
    <message>
        <source>Translation: %1, %2, %3 m</source>
        <translation>병진: %1, %2, %3 m</translation>
    </message>
    <message>
        <source>Roll, pitch and yaw: %1, %2, %3</source>
        <translation>롤, 피치, 요: %1, %2, %3</translation>
    </message>
    <message>
        <source>Left camera</source>
        <translation>왼쪽 카메라</translation>
    </message>
    <message>
        <source>Right camera</source>
        <translation>오른쪽 카메라</translation>
    </message>
    <message>
        <source>Laser to spindle:%1
Spindle to camera:%2</source>
        <translation>레이저에서 스핀들:%1
스핀들에서 카메라:%2</translation>
    </message>
    <message>
        <source>Latest frames: %1</source>
        <translation>최근 프레임: %1</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>왼쪽</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>오른쪽</translation>
    </message>
    <message>
        <source>Frame %1, %2 × %3</source>
        <translation>프레임 %1, %2 × %3</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>%1 Hz, gain %2, exposure %3</source>
        <translation>%1 Hz, 게인 %2, 노출 %3</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>프레임 %1</translation>
    </message>
    <message>
        <source>Spindle speed</source>
        <translation>스핀들 속도</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Streams to change</source>
        <translation>변경할 스트림</translation>
    </message>
    <message>
        <source>Streams to turn on</source>
        <translation>켤 스트림</translation>
    </message>
    <message>
        <source>MTU</source>
        <translation>MTU</translation>
    </message>
    <message>
        <source>Lidarscope sends a MultiSense nothing that might write its flash or calibration.</source>
        <translation>Lidarscope는 플래시나 캘리브레이션을 덮어쓸 수 있는 내용을 MultiSense에 보내지 않습니다.</translation>
    </message>
    <message>
        <source>This is not one whole message in the unit&apos;s dialect.</source>
        <translation>장치의 프로토콜 변형에 맞는 온전한 메시지 하나가 아닙니다.</translation>
    </message>
    <message>
        <source>If the link cannot carry this MTU, images and scans will stop arriving.</source>
        <translation>연결이 이 MTU를 지원하지 않으면 이미지와 스캔이 더 이상 수신되지 않습니다.</translation>
    </message>
    <message>
        <source>A message of the type %1 is not sent.</source>
        <translation>%1 유형의 메시지는 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Carnegie Robotics&apos; stereo camera with a lidar on a spindle.</source>
        <translation>스핀들에 LiDAR가 달린 Carnegie Robotics의 스테레오 카메라입니다.</translation>
    </message>
    <message>
        <source>%1 rpm</source>
        <translation>%1 rpm</translation>
    </message>
    <message>
        <source>Message %1, from byte %2 of %3</source>
        <translation>메시지 %1, %3바이트 중 %2부터</translation>
    </message>
    <message>
        <source>%1, fragment %2 of %3</source>
        <translation>%1, 조각 %2/%3</translation>
    </message>
    <message>
        <source>This unit does not answer the query for it.</source>
        <translation>이 장치는 이 항목의 질의에 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>프레임 속도</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>게인</translation>
    </message>
    <message>
        <source>µs</source>
        <translation>µs</translation>
    </message>
    <message>
        <source>Automatic exposure</source>
        <translation>자동 노출</translation>
    </message>
    <message>
        <source>Automatic gain</source>
        <translation>자동 게인</translation>
    </message>
    <message>
        <source>HDR</source>
        <translation>HDR</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>이 펌웨어에는 없는 항목입니다.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>해상도</translation>
    </message>
    <message>
        <source>Width and height, such as 1024x544. The unit does not list those that it has.</source>
        <translation>1024x544 같은 너비와 높이입니다. 장치가 지원 해상도를 알려 주지 않습니다.</translation>
    </message>
    <message>
        <source>Disparities</source>
        <translation>시차 단계 수</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>조명 %1</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>플래시</translation>
    </message>
    <message>
        <source>The lights are on only while an image is exposed.</source>
        <translation>이미지가 노출되는 동안에만 조명이 켜집니다.</translation>
    </message>
    <message>
        <source>Takes effect at once, and whenever the lidar is started.</source>
        <translation>즉시, 그리고 LiDAR를 시작할 때마다 적용됩니다.</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>It must not be above that of this computer&apos;s network interface.</source>
        <translation>이 컴퓨터 네트워크 인터페이스의 MTU보다 크면 안 됩니다.</translation>
    </message>
    <message>
        <source>Lidar</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>조명</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>네트워크</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no resolution.</source>
        <translation>&quot;%1&quot;은(는) 해상도가 아닙니다.</translation>
    </message>
    <message>
        <source>Write it as 1024x544.</source>
        <translation>1024x544 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>%1 holds no file named %2.</source>
        <translation>%1에 %2 파일이 없습니다.</translation>
    </message>
    <message>
        <source>Give a folder with a left image, a right image and a 16-bit disparity image.</source>
        <translation>왼쪽 이미지, 오른쪽 이미지, 16비트 시차 이미지가 든 폴더를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is more than %2 pixels wide or high.</source>
        <translation>%1의 너비나 높이가 %2픽셀을 넘습니다.</translation>
    </message>
    <message>
        <source>The three images in %1 differ in size.</source>
        <translation>%1의 세 이미지 크기가 서로 다릅니다.</translation>
    </message>
    <message>
        <source>The disparity image in %1 is not 16-bit grey.</source>
        <translation>%1의 시차 이미지가 16비트 그레이스케일이 아닙니다.</translation>
    </message>
    <message>
        <source>Error %1</source>
        <translation>오류 %1</translation>
    </message>
    <message>
        <source>OK, up for %1 s</source>
        <translation>정상, %1 s 가동</translation>
    </message>
    <message>
        <source>Not OK, up for %1 s</source>
        <translation>비정상, %1 s 가동</translation>
    </message>
    <message>
        <source>On %1, off %2</source>
        <translation>켬 %1, 끔 %2</translation>
    </message>
    <message>
        <source>%1 is neither a pcap nor a pcapng file.</source>
        <translation>%1은(는) pcap 파일도 pcapng 파일도 아닙니다.</translation>
    </message>
    <message>
        <source>Not even its header is whole.</source>
        <translation>헤더조차 온전하지 않습니다.</translation>
    </message>
    <message>
        <source>%1 was cut short.</source>
        <translation>%1이(가) 잘렸습니다.</translation>
    </message>
    <message>
        <source>Its writer was stopped, the disk was full, or the copy is not complete.</source>
        <translation>쓰던 프로그램이 중단되었거나 디스크가 가득 찼거나 복사가 끝나지 않았습니다.</translation>
    </message>
    <message>
        <source>Every whole packet before the cut is read.</source>
        <translation>잘린 곳 앞의 온전한 패킷은 모두 읽습니다.</translation>
    </message>
    <message>
        <source>%1 is damaged at byte %2.</source>
        <translation>%1이(가) %2바이트 위치에서 손상되었습니다.</translation>
    </message>
    <message>
        <source>Every packet before that is read.</source>
        <translation>그 앞의 패킷은 모두 읽습니다.</translation>
    </message>
    <message>
        <source>The capture lacks data. Incomplete IP packets: %1. Gaps in TCP streams: %2.</source>
        <translation>캡처에 빠진 데이터가 있습니다. 불완전한 IP 패킷: %1. TCP 스트림의 누락 구간: %2.</translation>
    </message>
    <message>
        <source>The network or the capturing program dropped it, or a filter left it out.</source>
        <translation>네트워크나 캡처 프로그램이 버렸거나 필터가 걸러 냈습니다.</translation>
    </message>
    <message>
        <source>Capture with no snapshot length, and filter by host rather than by port.</source>
        <translation>스냅샷 길이 제한 없이 캡처하고 포트 대신 호스트로 필터링하세요.</translation>
    </message>
    <message>
        <source>%1 has link type %2, which Lidarscope does not read.</source>
        <translation>%1의 링크 유형 %2은(는) Lidarscope가 읽지 못합니다.</translation>
    </message>
    <message>
        <source>Capture as Ethernet, Linux cooked, loopback or raw IP.</source>
        <translation>이더넷, Linux cooked, 루프백 또는 raw IP로 캡처하세요.</translation>
    </message>
    <message>
        <source>%1 holds only parts of packets.</source>
        <translation>%1에는 패킷의 일부만 들어 있습니다.</translation>
    </message>
    <message>
        <source>%1 holds no UDP or TCP data over IPv4.</source>
        <translation>%1에 IPv4 기반의 UDP 또는 TCP 데이터가 없습니다.</translation>
    </message>
    <message>
        <source>No traffic of that kind of device is in the first %1 MiB of %2.</source>
        <translation>%2의 처음 %1 MiB에 해당 종류 장치의 트래픽이 없습니다.</translation>
    </message>
    <message>
        <source>No traffic of a device that Lidarscope knows is in the first %1 MiB of %2.</source>
        <translation>%2의 처음 %1 MiB에 Lidarscope가 아는 장치의 트래픽이 없습니다.</translation>
    </message>
    <message>
        <source>Start the capture before the device is connected.</source>
        <translation>장치를 연결하기 전에 캡처를 시작하세요.</translation>
    </message>
    <message>
        <source>Name its kind with --protocol, or start the capture before the device is connected.</source>
        <translation>--protocol로 종류를 지정하거나 장치를 연결하기 전에 캡처를 시작하세요.</translation>
    </message>
    <message>
        <source>Open it with a newer Lidarscope.</source>
        <translation>더 새로운 Lidarscope로 여세요.</translation>
    </message>
    <message>
        <source>%1 is a recording of format version %2, and this program reads version %3.</source>
        <translation>%1은(는) 형식 버전 %2의 기록이지만 이 프로그램은 버전 %3을(를) 읽습니다.</translation>
    </message>
    <message>
        <source>%1 is a recording of a &quot;%2&quot;.</source>
        <translation>%1은(는) &quot;%2&quot;의 기록입니다.</translation>
    </message>
    <message>
        <source>Leave out --protocol.</source>
        <translation>--protocol을 생략하세요.</translation>
    </message>
    <message>
        <source>The header of %1 is damaged.</source>
        <translation>%1의 헤더가 손상되었습니다.</translation>
    </message>
    <message>
        <source>%1: %2 kHz, %3 m</source>
        <translation>%1: %2 kHz, %3 m</translation>
    </message>
    <message>
        <source>The device answered until its motor started, and then fell silent.</source>
        <translation>장치가 모터가 돌기 전까지 응답하다가 그 뒤로 응답이 없습니다.</translation>
    </message>
    <message>
        <source>That points to too little power.</source>
        <translation>전력이 부족한 것으로 보입니다.</translation>
    </message>
    <message>
        <source>Use a powered hub or a separate supply, and check the cable and plug.</source>
        <translation>유전원 허브나 별도 전원을 사용하고 케이블과 커넥터를 확인하세요.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>키</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>스캔 모드</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>플래그</translation>
    </message>
    <message>
        <source>This restarts the device.</source>
        <translation>장치가 재시작됩니다.</translation>
    </message>
    <message>
        <source>This changes what the device has stored, and may cut the link.</source>
        <translation>장치에 저장된 내용이 바뀌며 연결이 끊길 수 있습니다.</translation>
    </message>
    <message>
        <source>This changes the baud rate, and may cut the link.</source>
        <translation>보드레이트가 바뀌며 연결이 끊길 수 있습니다.</translation>
    </message>
    <message>
        <source>Slamtec&apos;s spinning 2D laser scanners: the A, C, S and T series.</source>
        <translation>Slamtec의 회전식 2D 레이저 스캐너: A, C, S, T 시리즈입니다.</translation>
    </message>
    <message>
        <source>The RPLIDAR emulator scans only its generated building, and takes no data to play.</source>
        <translation>RPLIDAR 에뮬레이터는 생성된 건물만 스캔하며 재생할 데이터를 받지 않습니다.</translation>
    </message>
    <message>
        <source>%1, firmware %2</source>
        <translation>%1, 펌웨어 %2</translation>
    </message>
    <message>
        <source>Standard %1 µs, express %2 µs</source>
        <translation>표준 %1 µs, 익스프레스 %2 µs</translation>
    </message>
    <message>
        <source>%1, %2 bytes a packet</source>
        <translation>%1, 패킷당 %2바이트</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>모드 %1</translation>
    </message>
    <message>
        <source>%1 of mode %2</source>
        <translation>모드 %2의 %1</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>속도 %1</translation>
    </message>
    <message>
        <source>%1°, %2 mm</source>
        <translation>%1°, %2 mm</translation>
    </message>
    <message>
        <source>%1, new revolution</source>
        <translation>%1, 새 회전</translation>
    </message>
    <message>
        <source>The device does not know &quot;%1&quot;.</source>
        <translation>장치가 &quot;%1&quot;을(를) 알지 못합니다.</translation>
    </message>
    <message>
        <source>Its firmware lacks this message.</source>
        <translation>펌웨어에 이 메시지가 없습니다.</translation>
    </message>
    <message>
        <source>The device refused &quot;%1&quot;.</source>
        <translation>장치가 &quot;%1&quot;을(를) 거부했습니다.</translation>
    </message>
    <message>
        <source>Compressed from %1 bytes</source>
        <translation>%1바이트에서 압축됨</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP 포트</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>보드레이트</translation>
    </message>
    <message>
        <source>LiDAR type</source>
        <translation>LiDAR 유형</translation>
    </message>
    <message>
        <source>This discards the device&apos;s present map and pose.</source>
        <translation>장치의 현재 지도와 포즈가 삭제됩니다.</translation>
    </message>
    <message>
        <source>This clears the device&apos;s point buffer without saving it.</source>
        <translation>장치의 포인트 버퍼를 저장하지 않고 비웁니다.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>리셋</translation>
    </message>
    <message>
        <source>On</source>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>%1, port %2</source>
        <translation>%1, 포트 %2</translation>
    </message>
    <message>
        <source>%1, %2 baud</source>
        <translation>%1, %2 baud</translation>
    </message>
    <message>
        <source>x %1, y %2, z %3 m</source>
        <translation>x %1, y %2, z %3 m</translation>
    </message>
    <message>
        <source>J.MARPLE&apos;s SLAM computer, which streams odometry and 3D point clouds.</source>
        <translation>오도메트리와 3D 포인트 클라우드를 전송하는 J.MARPLE의 SLAM 컴퓨터입니다.</translation>
    </message>
    <message>
        <source>The sensor that is plugged into the SLAMBOX. It takes effect after a restart.</source>
        <translation>SLAMBOX에 연결된 센서입니다. 재시작 후 적용됩니다.</translation>
    </message>
    <message>
        <source>baud</source>
        <translation>baud</translation>
    </message>
    <message>
        <source>Sends the pose to a flight controller.</source>
        <translation>포즈를 비행 제어기로 보냅니다.</translation>
    </message>
    <message>
        <source>Sends data on the serial port. While Ethernet is on too, clouds go only there.</source>
        <translation>시리얼 포트로 데이터를 보냅니다. 이더넷도 켜져 있으면 포인트 클라우드는 이더넷으로만 갑니다.</translation>
    </message>
    <message>
        <source>Sends data over UDP, on Ethernet and USB.</source>
        <translation>이더넷과 USB에서 UDP로 데이터를 보냅니다.</translation>
    </message>
    <message>
        <source>MAVLink</source>
        <translation>MAVLink</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>시리얼</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>이더넷</translation>
    </message>
    <message>
        <source>LiDAR</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Turning off %1 cuts the link in use. To get back, connect another way, or use the device&apos;s serial console.</source>
        <translation>%1을(를) 끄면 사용 중인 연결이 끊깁니다. 되돌리려면 다른 방식으로 연결하거나 장치의 시리얼 콘솔을 사용하세요.</translation>
    </message>
    <message>
        <source>A new baud rate cuts the link in use. Lidarscope will follow the device to it.</source>
        <translation>보드레이트를 바꾸면 사용 중인 연결이 끊깁니다. Lidarscope가 새 값으로 다시 연결합니다.</translation>
    </message>
    <message>
        <source>A new port cuts the link in use. Lidarscope will follow the device to it.</source>
        <translation>포트를 바꾸면 사용 중인 연결이 끊깁니다. Lidarscope가 새 포트로 다시 연결합니다.</translation>
    </message>
    <message>
        <source>It was asked for.</source>
        <translation>요청에 따라 선택되었습니다.</translation>
    </message>
    <message>
        <source>OpenGL 3.2 is not available.</source>
        <translation>OpenGL 3.2를 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>It was asked for, and runs on %1.</source>
        <translation>요청에 따라 선택되었으며 %1에서 실행됩니다.</translation>
    </message>
    <message>
        <source>OpenGL runs only on the processor here (%1), which is slower.</source>
        <translation>여기서는 OpenGL이 프로세서에서만 실행되어(%1) 더 느립니다.</translation>
    </message>
    <message>
        <source>OpenGL runs on %1.</source>
        <translation>OpenGL이 %1에서 실행됩니다.</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>보내기</translation>
    </message>
    <message>
        <source>unsigned %1, signed %2</source>
        <translation>부호 없음 %1, 부호 있음 %2</translation>
    </message>
    <message>
        <source>%1, float %2</source>
        <translation>%1, 실수 %2</translation>
    </message>
    <message>
        <source>1 B  ·  %1</source>
        <translation>1 B  ·  %1</translation>
    </message>
    <message>
        <source>%1  ·  Little-endian: %2  ·  Big-endian: %3</source>
        <translation>%1  ·  리틀 엔디언: %2  ·  빅 엔디언: %3</translation>
    </message>
    <message>
        <source>First 4 of %1 B</source>
        <translation>%1 B 중 처음 4개</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>바이트 %1</translation>
    </message>
    <message>
        <source>bytes %1 to %2</source>
        <translation>바이트 %1~%2</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1, 비트 %2</translation>
    </message>
    <message>
        <source>%1, bits %2 to %3</source>
        <translation>%1, 비트 %2~%3</translation>
    </message>
    <message>
        <source>The limits in the profile cannot be used.</source>
        <translation>프로파일의 한계값을 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>No measurements arrived, so this could not be judged.</source>
        <translation>측정 데이터가 수신되지 않아 판정할 수 없습니다.</translation>
    </message>
    <message>
        <source>No scans arrived, so this could not be judged.</source>
        <translation>스캔이 수신되지 않아 판정할 수 없습니다.</translation>
    </message>
    <message>
        <source>This device does not report the beams that hit nothing.</source>
        <translation>이 장치는 반사가 없는 빔을 보고하지 않습니다.</translation>
    </message>
    <message>
        <source>The device stayed connected.</source>
        <translation>장치 연결이 유지되었습니다.</translation>
    </message>
    <message>
        <source>The device reported good health.</source>
        <translation>장치가 정상 상태를 보고했습니다.</translation>
    </message>
    <message>
        <source>The device reported a warning.</source>
        <translation>장치가 경고를 보고했습니다.</translation>
    </message>
    <message>
        <source>The device reported an error.</source>
        <translation>장치가 오류를 보고했습니다.</translation>
    </message>
    <message>
        <source>The device did not report its health.</source>
        <translation>장치가 동작 상태를 보고하지 않았습니다.</translation>
    </message>
    <message>
        <source>There was no failure, and no warning stands.</source>
        <translation>장애가 없었고 남아 있는 경고도 없습니다.</translation>
    </message>
    <message>
        <source>No measurements arrived.</source>
        <translation>측정 데이터가 수신되지 않았습니다.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>스캔</translation>
    </message>
    <message>
        <source>Clouds</source>
        <translation>포인트 클라우드</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>포즈</translation>
    </message>
    <message>
        <source>The profile demands no rate.</source>
        <translation>프로파일에 수신율 기준이 없습니다.</translation>
    </message>
    <message>
        <source>This device does not number its messages.</source>
        <translation>이 장치는 메시지에 번호를 붙이지 않습니다.</translation>
    </message>
    <message>
        <source>Lost messages: %1, or %2 a minute (at most %3).</source>
        <translation>손실된 메시지: %1, 분당 %2(최대 %3).</translation>
    </message>
    <message>
        <source>Damaged packets: %1. Runs of stray bytes: %2. That is %3 a minute (at most %4).</source>
        <translation>손상된 패킷: %1. 불명 바이트 구간: %2. 분당 %3(최대 %4)입니다.</translation>
    </message>
    <message>
        <source>Beams returned from every direction that is scanned.</source>
        <translation>스캔한 모든 방향에서 반사가 있었습니다.</translation>
    </message>
    <message>
        <source>No profile was given.</source>
        <translation>프로파일이 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>The profile has no settings.</source>
        <translation>프로파일에 설정이 없습니다.</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>합격</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>불합격</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>해당 없음</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>연결</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>동작 상태</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>진단 결과</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>수신율</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>손실</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>Valid returns</source>
        <translation>유효 반사</translation>
    </message>
    <message>
        <source>Blind sectors</source>
        <translation>사각 구간</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>프로파일</translation>
    </message>
    <message>
        <source>The last scan, with the front at the top. The rings are %1 m apart, and blind sectors are shaded.</source>
        <translation>마지막 스캔이며 위쪽이 정면입니다. 원 간격은 %1 m이고 사각 구간은 음영으로 표시됩니다.</translation>
    </message>
    <message>
        <source>The points from above, with x at the top, from blue for low to red for high. The grid lines are %1 m apart.</source>
        <translation>위에서 본 포인트이며 위쪽이 x축입니다. 낮은 곳은 파란색, 높은 곳은 빨간색이고 격자 간격은 %1 m입니다.</translation>
    </message>
    <message>
        <source>The device passed the check.</source>
        <translation>장치가 점검에 합격했습니다.</translation>
    </message>
    <message>
        <source>The device failed the check on: %1.</source>
        <translation>장치가 다음 점검 항목에 불합격했습니다: %1.</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>점검 항목</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>참고</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>장애</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>없습니다.</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>식별 정보</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Picture of the scan</source>
        <translation>스캔 그림</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>As in the profile</source>
        <translation>프로파일과 같음</translation>
    </message>
    <message>
        <source>The profile has %1</source>
        <translation>프로파일 값: %1</translation>
    </message>
    <message>
        <source>Last readings</source>
        <translation>마지막 측정값</translation>
    </message>
    <message>
        <source>Commissioning check: %1</source>
        <translation>시운전 점검: %1</translation>
    </message>
    <message>
        <source>Lidarscope %1 watched it for %2 s, at %3 UTC.</source>
        <translation>Lidarscope %1에서 %3 UTC에 %2 s 동안 관찰했습니다.</translation>
    </message>
    <message>
        <source>The device was disconnected during the check.</source>
        <translation>점검 중에 장치 연결이 해제되었습니다.</translation>
    </message>
    <message>
        <source>The device is not connected, so its settings are not known.</source>
        <translation>장치가 연결되어 있지 않아 설정을 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Watching the device for %1 s.</source>
        <translation>%1 s 동안 장치를 관찰합니다.</translation>
    </message>
    <message>
        <source>The check was cancelled, so there is no result.</source>
        <translation>점검이 취소되어 결과가 없습니다.</translation>
    </message>
    <message>
        <source>The report would overwrite the profile.</source>
        <translation>보고서가 프로파일을 덮어쓰게 됩니다.</translation>
    </message>
    <message>
        <source>Also write a report, as one HTML file.</source>
        <translation>보고서도 HTML 파일 하나로 저장합니다.</translation>
    </message>
    <message>
        <source>Demand the settings and the limits of this profile.</source>
        <translation>이 프로파일의 설정과 한계값을 기준으로 삼습니다.</translation>
    </message>
    <message>
        <source>Write config get SOURCE, config set SOURCE KEY=VALUE, or config save, diff or apply SOURCE PROFILE.json.</source>
        <translation>config get SOURCE, config set SOURCE KEY=VALUE 또는 config save, diff, apply SOURCE PROFILE.json 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>Read or write a device&apos;s settings, one by one or as a profile.</source>
        <translation>장치의 설정을 하나씩 또는 프로파일로 읽거나 씁니다.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>아무것도 변경하지 않았습니다.</translation>
    </message>
    <message>
        <source>--language CODE before the command translates its messages: %1.</source>
        <translation>명령 앞에 --language CODE를 쓰면 메시지가 번역됩니다: %1.</translation>
    </message>
    <message>
        <source>Damaged packets left out: %1. Bytes that were no packet: %2.</source>
        <translation>제외된 손상 패킷: %1. 패킷이 아닌 바이트: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 point(s) to %2.</source>
        <translation>
            <numerusform>%2에 포인트 %1개를 저장했습니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 pose(s) to %2.</source>
        <translation>
            <numerusform>%2에 포즈 %1개를 저장했습니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 message(s) to %2.</source>
        <translation>
            <numerusform>%2에 메시지 %1개를 저장했습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes that have not been applied to the device are not in it.</source>
        <translation>장치에 적용하지 않은 변경 사항은 포함되지 않았습니다.</translation>
    </message>
    <message>
        <source>Save a profile</source>
        <translation>프로파일 저장</translation>
    </message>
    <message>
        <source>Chec&amp;k…</source>
        <translation>점검(&amp;K)…</translation>
    </message>
    <message>
        <source>Watch the device for some seconds, pass or fail it, and write a report</source>
        <translation>장치를 몇 초 동안 관찰해 합격 여부를 판정하고 보고서를 작성합니다</translation>
    </message>
    <message>
        <source>Save the settings as a &amp;profile…</source>
        <translation>설정을 프로파일로 저장(&amp;P)…</translation>
    </message>
    <message>
        <source>Compare or &amp;apply a profile…</source>
        <translation>프로파일 비교 또는 적용(&amp;A)…</translation>
    </message>
    <message>
        <source>Open a profile</source>
        <translation>프로파일 열기</translation>
    </message>
    <message>
        <source>Serial device</source>
        <translation>시리얼 장치</translation>
    </message>
    <message>
        <source>This tab has no device</source>
        <translation>이 탭에는 장치가 없습니다</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>다음 탭(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous tab</source>
        <translation>이전 탭(&amp;P)</translation>
    </message>
    <message>
        <source>The language of the window: %1.</source>
        <translation>창의 언어: %1.</translation>
    </message>
    <message>
        <source>It lasts as long as the connection.</source>
        <translation>연결되어 있는 동안만 유지됩니다.</translation>
    </message>
    <message>
        <source>The device changed it again when a later setting was written.</source>
        <translation>이후 설정을 쓸 때 장치가 이 값을 다시 바꿨습니다.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>장치가 연결되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>%1 is a password, which a profile must not hold.</source>
        <translation>%1은(는) 비밀번호이므로 프로파일에 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>The profile is for the kind &quot;%1&quot;, and this device is of the kind &quot;%2&quot;.</source>
        <translation>프로파일은 &quot;%1&quot; 종류용이지만 이 장치의 종류는 &quot;%2&quot;입니다.</translation>
    </message>
    <message>
        <source>This device has no such setting: %1.</source>
        <translation>이 장치에는 다음 설정이 없습니다: %1.</translation>
    </message>
    <message>
        <source>The profile does not fit this device.</source>
        <translation>프로파일이 이 장치에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>The device matches the profile.</source>
        <translation>장치가 프로파일과 일치합니다.</translation>
    </message>
    <message>
        <source>Line %1 is neither UTF-8 nor UTF-16.</source>
        <translation>%1번째 줄은 UTF-8도 UTF-16도 아닙니다.</translation>
    </message>
    <message>
        <source>Save the file with the encoding UTF-8.</source>
        <translation>파일을 UTF-8 인코딩으로 저장하세요.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>파일이 비어 있습니다.</translation>
    </message>
    <message>
        <source>The JSON is not valid at line %1: %2.</source>
        <translation>JSON의 %1번째 줄이 올바르지 않습니다: %2.</translation>
    </message>
    <message>
        <source>Look there and in the line before for a comment, or a missing or spare comma, bracket or quotation mark.</source>
        <translation>그 줄과 앞 줄에 주석이 있는지, 쉼표, 괄호, 따옴표가 빠졌거나 남는지 확인하세요.</translation>
    </message>
    <message>
        <source>Line %1 is nested more than %2 levels deep.</source>
        <translation>%1번째 줄의 중첩이 %2단계를 넘습니다.</translation>
    </message>
    <message>
        <source>The file has more than %1 keys.</source>
        <translation>파일의 키가 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; a second time.</source>
        <translation>%1번째 줄에 &quot;%2&quot;이(가) 중복됩니다.</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>둘 중 하나를 삭제하세요.</translation>
    </message>
    <message>
        <source>It lacks the line &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>&quot;format&quot;: &quot;%1&quot; 줄이 없습니다.</translation>
    </message>
    <message>
        <source>Save a profile from a device, and edit that.</source>
        <translation>장치에서 프로파일을 저장한 뒤 그 파일을 편집하세요.</translation>
    </message>
    <message>
        <source>&quot;version&quot; must be a whole number, such as %1.</source>
        <translation>&quot;version&quot;은 %1 같은 정수여야 합니다.</translation>
    </message>
    <message>
        <source>It has version %1, and this Lidarscope reads up to version %2.</source>
        <translation>버전이 %1이지만 이 Lidarscope는 버전 %2까지 읽습니다.</translation>
    </message>
    <message>
        <source>A newer Lidarscope wrote it.</source>
        <translation>더 새로운 Lidarscope에서 만든 파일입니다.</translation>
    </message>
    <message>
        <source>Update Lidarscope.</source>
        <translation>Lidarscope를 업데이트하세요.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be there, with keys and values between { and }.</source>
        <translation>&quot;%1&quot;이(가) 있어야 하며 키와 값은 { 와 } 사이에 적어야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, text, true or false.</source>
        <translation>&quot;%1&quot;은(는) 숫자, 텍스트, true 또는 false여야 합니다.</translation>
    </message>
    <message>
        <source>A profile has no &quot;%1&quot;.</source>
        <translation>프로파일에는 &quot;%1&quot; 항목이 없습니다.</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must name the kind of device.</source>
        <translation>&quot;kind&quot;에는 장치 종류를 적어야 합니다.</translation>
    </message>
    <message>
        <source>A profile takes at most %1 MiB.</source>
        <translation>프로파일은 최대 %1 MiB입니다.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a profile.</source>
        <translation>%1은(는) 프로파일로 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>The device has reported no settings, so no profile was written.</source>
        <translation>장치가 설정을 보고하지 않아 프로파일을 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>Saved the settings to %1.</source>
        <translation>설정을 %1에 저장했습니다.</translation>
    </message>
    <message>
        <source>Left out as secret, unreported or not writable: %1.</source>
        <translation>비밀이거나 보고되지 않았거나 쓸 수 없어 제외됨: %1.</translation>
    </message>
    <message>
        <source>Put the kind of device before a port, as in rplidar:%1 or auto:%1, or name the protocol of a pipe with --protocol.</source>
        <translation>포트 앞에는 rplidar:%1 또는 auto:%1처럼 장치 종류를 붙이고, 파이프는 --protocol로 프로토콜을 지정하세요.</translation>
    </message>
    <message>
        <source>These bytes belong to no packet of this protocol.</source>
        <translation>이 바이트는 이 프로토콜의 어떤 패킷에도 속하지 않습니다.</translation>
    </message>
    <message>
        <source>The packet is cut short: some of its bytes never arrived.</source>
        <translation>패킷이 잘렸습니다. 일부 바이트가 도착하지 않았습니다.</translation>
    </message>
    <message>
        <source>The checksum does not match: the packet was damaged on its way.</source>
        <translation>체크섬이 맞지 않습니다. 패킷이 전송 중에 손상되었습니다.</translation>
    </message>
    <message>
        <source>The length does not fit this type of packet or what it holds.</source>
        <translation>길이가 이 패킷 유형이나 내용과 맞지 않습니다.</translation>
    </message>
    <message>
        <source>The packet declares a size past the limit that Lidarscope accepts.</source>
        <translation>패킷에 적힌 크기가 Lidarscope의 허용 한도를 넘습니다.</translation>
    </message>
    <message>
        <source>The packet arrived whole, but its contents break the rules of the protocol.</source>
        <translation>패킷은 온전히 도착했지만 내용이 프로토콜 규칙에 어긋납니다.</translation>
    </message>
    <message>
        <source>The compressed data does not inflate to its declared size.</source>
        <translation>압축을 푼 데이터가 적힌 크기와 다릅니다.</translation>
    </message>
    <message>
        <source>Bytes were lost or damaged here. These samples have no checksum and do not agree with their neighbours, so they are left out.</source>
        <translation>여기서 바이트가 손실되거나 손상되었습니다. 이 샘플들은 체크섬이 없고 이웃 샘플과 맞지 않아 제외됩니다.</translation>
    </message>
    <message>
        <source>Some fragments of this message never arrived, so it is left out.</source>
        <translation>이 메시지의 일부 조각이 도착하지 않아 제외됩니다.</translation>
    </message>
    <message>
        <source>This answers no request that is waiting: it is late, or meant for another program.</source>
        <translation>대기 중인 요청에 대한 응답이 아닙니다. 늦게 왔거나 다른 프로그램에 보낸 것입니다.</translation>
    </message>
    <message>
        <source>The stream fills the serial line, so measurements come late or not at all.</source>
        <translation>스트림이 시리얼 회선을 가득 채워 측정 데이터가 늦거나 오지 않습니다.</translation>
    </message>
    <message>
        <source>%1 baud is too low a rate for it.</source>
        <translation>%1 baud로는 부족합니다.</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
    <message>
        <source>Found %1 at %2 baud.</source>
        <translation>%2 baud에서 %1을(를) 찾았습니다.</translation>
    </message>
    <message>
        <source>Sends random bytes in place of its protocol.</source>
        <translation>프로토콜 대신 임의의 바이트를 보냅니다.</translation>
    </message>
    <message>
        <source>Answers, but sends no measurements.</source>
        <translation>응답은 하지만 측정 데이터를 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Sends its first measurement 2.2 s late.</source>
        <translation>첫 측정 데이터를 2.2 s 늦게 보냅니다.</translation>
    </message>
    <message>
        <source>Has no port at the path that it gives.</source>
        <translation>알려 준 경로에 포트가 없습니다.</translation>
    </message>
    <message>
        <source>Has a port that only root may open.</source>
        <translation>포트를 root만 열 수 있습니다.</translation>
    </message>
    <message>
        <source>Loses its port in mid-packet after 2 s of data, and is back 3 s later.</source>
        <translation>데이터를 2 s 보낸 뒤 패킷 도중에 포트가 사라졌다가 3 s 후 돌아옵니다.</translation>
    </message>
    <message>
        <source>Is set to another baud rate than its usual one.</source>
        <translation>평소와 다른 보드레이트로 설정되어 있습니다.</translation>
    </message>
    <message>
        <source>Is set to 115200 baud, and loses what that rate cannot carry.</source>
        <translation>115200 baud로 설정되어 이 속도로 보낼 수 없는 데이터를 잃습니다.</translation>
    </message>
    <message>
        <source>No link to the pseudo-terminal could be made in the temporary folder.</source>
        <translation>임시 폴더에 의사 터미널 링크를 만들지 못했습니다.</translation>
    </message>
    <message numerus="yes">
        <source>Scan %1, %n point(s)</source>
        <translation>
            <numerusform>스캔 %1, 포인트 %n개</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n number(s), not %2.</source>
        <translation>
            <numerusform>%1에 숫자가 %2개가 아니라 %n개 있습니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n value(s), not %2.</source>
        <translation>
            <numerusform>%1에 값이 %2개가 아니라 %n개 있습니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beam(s)</source>
        <translation>
            <numerusform>빔 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>Speed</source>
        <comment>travel</comment>
        <translation>속도</translation>
    </message>
    <message>
        <source>Adapters of this make cannot be told apart, so if it is now one of these, open that port: %1.</source>
        <translation>이 기종의 어댑터는 서로 구별할 수 없으므로, 지금 다음 중 하나라면 그 포트를 여세요: %1.</translation>
    </message>
    <message>
        <source>Another adapter now has that name: to use it, disconnect and connect.</source>
        <translation>지금은 다른 어댑터가 그 이름을 쓰고 있습니다. 사용하려면 연결을 해제한 뒤 다시 연결하세요.</translation>
    </message>
    <message>
        <source>The port %1 has gone.</source>
        <translation>%1 포트가 사라졌습니다.</translation>
    </message>
    <message>
        <source>The device was unplugged or lost its power.</source>
        <translation>장치가 뽑혔거나 전원이 끊겼습니다.</translation>
    </message>
    <message>
        <source>Plug it back in, and it is picked up again.</source>
        <translation>다시 꽂으면 자동으로 연결됩니다.</translation>
    </message>
    <message>
        <source>Check the device&apos;s power, and the cable or WiFi.</source>
        <translation>장치의 전원과 케이블 또는 WiFi를 확인하세요.</translation>
    </message>
    <message>
        <source>Check the cable or WiFi, and that the device is powered.</source>
        <translation>케이블이나 WiFi와 장치 전원을 확인하세요.</translation>
    </message>
    <message>
        <source>Unless a router leads there, join the device&apos;s WiFi, or give the interface that it is plugged into the address %1 with the netmask 255.255.255.0.</source>
        <translation>그쪽으로 가는 라우터가 없다면 장치의 WiFi에 접속하거나, 장치가 꽂힌 인터페이스에 주소 %1, 넷마스크 255.255.255.0을 설정하세요.</translation>
    </message>
    <message>
        <source>It sends its data to another program that has asked since, or has stopped sending.</source>
        <translation>나중에 요청한 다른 프로그램으로 데이터를 보내고 있거나 전송을 멈췄습니다.</translation>
    </message>
    <message>
        <source>Close other programs that use it, then stop and start it here.</source>
        <translation>장치를 쓰는 다른 프로그램을 닫은 뒤 여기서 정지했다가 다시 시작하세요.</translation>
    </message>
    <message>
        <source>Its replies are small, but its data comes in jumbo frames, which this link may drop.</source>
        <translation>응답은 작지만 데이터는 점보 프레임으로 오므로 이 연결에서 버려질 수 있습니다.</translation>
    </message>
    <message>
        <source>Raise the MTU of this computer&apos;s interface, and of any switch, to 9000.</source>
        <translation>이 컴퓨터의 인터페이스와 모든 스위치의 MTU를 9000으로 올리세요.</translation>
    </message>
    <message>
        <source>Raise the MTU of this computer&apos;s interface, and of any switch, to 9000, or lower the unit&apos;s MTU to 1500.</source>
        <translation>이 컴퓨터의 인터페이스와 모든 스위치의 MTU를 9000으로 올리거나 장치의 MTU를 1500으로 낮추세요.</translation>
    </message>
    <message>
        <source>Is scanning before any request, and goes on for a moment after a stop.</source>
        <translation>요청 전부터 스캔 중이며 정지 후에도 잠시 계속합니다.</translation>
    </message>
    <message>
        <source>Is deaf for 2 s after a reset, and prints no text.</source>
        <translation>리셋 후 2 s 동안 명령을 받지 않고 텍스트도 출력하지 않습니다.</translation>
    </message>
    <message>
        <source>Is silent for 5 s whenever its motor starts.</source>
        <translation>모터가 돌기 시작할 때마다 5 s 동안 응답이 없습니다.</translation>
    </message>
    <message>
        <source>Misses the first scan request after its motor starts.</source>
        <translation>모터가 돌기 시작한 뒤 첫 스캔 요청을 놓칩니다.</translation>
    </message>
    <message>
        <source>Scans in standard mode, and loses 1 to 4 bytes now and then.</source>
        <translation>표준 모드로 스캔하며 가끔 1~4바이트를 잃습니다.</translation>
    </message>
    <message>
        <source>Scans in standard mode, and loses 20 nodes at the start of every other turn.</source>
        <translation>표준 모드로 스캔하며 두 바퀴마다 시작 부분의 노드 20개를 잃습니다.</translation>
    </message>
    <message>
        <source>Scans in standard mode, and leaves the flag out of one turn in 130.</source>
        <translation>표준 모드로 스캔하며 130바퀴에 한 번 플래그를 빠뜨립니다.</translation>
    </message>
    <message>
        <source>Is an A1 whose motor follows the DTR line alone.</source>
        <translation>모터가 DTR 신호선만 따르는 A1입니다.</translation>
    </message>
    <message>
        <source>Is an A2 whose motor stands until it gets a PWM command.</source>
        <translation>PWM 명령을 받을 때까지 모터가 멈춰 있는 A2입니다.</translation>
    </message>
    <message>
        <source>Sees a post 1 m away at 0°, one 0.5 m away at 90°, and a round wall at 3 m.</source>
        <translation>0° 방향 1 m와 90° 방향 0.5 m에 기둥이, 3 m에 둥근 벽이 보입니다.</translation>
    </message>
    <message>
        <source>Scans in express mode, whose start bit marks no revolution.</source>
        <translation>시작 비트가 회전을 표시하지 않는 익스프레스 모드로 스캔합니다.</translation>
    </message>
    <message>
        <source>Has no list of scan modes.</source>
        <translation>스캔 모드 목록이 없습니다.</translation>
    </message>
    <message>
        <source>Has neither express mode nor sample times.</source>
        <translation>익스프레스 모드도 샘플 시간도 없습니다.</translation>
    </message>
    <message>
        <source>Reports an error and does not scan until it is reset.</source>
        <translation>오류를 보고하고 리셋할 때까지 스캔하지 않습니다.</translation>
    </message>
    <message>
        <source>Enters a protection stop after its first second of scanning.</source>
        <translation>스캔을 시작하고 1초 뒤 보호 정지에 들어갑니다.</translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) from %1°</source>
        <translation>
            <numerusform>%1°부터 샘플 %n개</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) in %1</source>
        <translation>
            <numerusform>%1의 포인트 %n개</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n line(s), not %2.</source>
        <translation>
            <numerusform>%1에 줄이 %2개가 아니라 %n개 있습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, intensity %2</source>
        <translation>%1, 강도 %2</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1° left</source>
        <translation>왼쪽 %1°</translation>
    </message>
    <message>
        <source>%1° right</source>
        <translation>오른쪽 %1°</translation>
    </message>
    <message>
        <source>%1 has more than %2 scans.</source>
        <translation>%1의 스캔이 %2개를 넘습니다.</translation>
    </message>
    <message>
        <source>Give a part of the log.</source>
        <translation>로그의 일부만 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1이(가) %2자보다 깁니다.</translation>
    </message>
    <message>
        <source>%1: %2 is too large for a pose.</source>
        <translation>%1: %2은(는) 포즈 값으로 너무 큽니다.</translation>
    </message>
    <message>
        <source>It is longer than %1 lines.</source>
        <translation>%1줄보다 깁니다.</translation>
    </message>
    <message>
        <source>A point has more than %1 values.</source>
        <translation>포인트 하나의 값이 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>%1 takes more than %2 MiB to unpack, the limit for compressed PCD.</source>
        <translation>%1의 압축을 풀려면 압축 PCD의 한도인 %2 MiB보다 많이 필요합니다.</translation>
    </message>
    <message>
        <source>%1: %2 Hz (at least %3 Hz).</source>
        <translation>%1: %2 Hz(최소 %3 Hz).</translation>
    </message>
    <message>
        <source>%1: %2 Hz, which is less than %3 Hz.</source>
        <translation>%1: %2 Hz로 %3 Hz보다 낮습니다.</translation>
    </message>
    <message>
        <source>They paused for %1 s, which is more than %2 s.</source>
        <translation>%1 s 동안 끊겼으며 %2 s보다 깁니다.</translation>
    </message>
    <message>
        <source>%1 % of the beams returned (at least %2 %).</source>
        <translation>빔의 %1 %가 반사되었습니다(최소 %2 %).</translation>
    </message>
    <message>
        <source>The widest is %1° (at most %2°), from %3° to %4° counter-clockwise from the front.</source>
        <translation>가장 넓은 구간은 %1°(최대 %2°)이며, 정면에서 반시계 방향으로 %3°~%4°입니다.</translation>
    </message>
    <message>
        <source>%1 has no table of samples.</source>
        <translation>%1에는 샘플 표가 없습니다.</translation>
    </message>
    <message>
        <source>%1 has no serial port.</source>
        <translation>%1에는 시리얼 포트가 없습니다.</translation>
    </message>
    <message>
        <source>%1 does not announce itself on this kind of link.</source>
        <translation>%1은(는) 이 연결 방식에서는 자신을 알리지 않습니다.</translation>
    </message>
    <message>
        <source>Recording</source>
        <comment>what a job is doing</comment>
        <translation>기록 중</translation>
    </message>
    <message>
        <source>A text editor has saved the file, which destroys binary data.</source>
        <translation>파일이 텍스트 편집기로 저장되어 바이너리 데이터가 망가졌습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; with the time</source>
        <translation>&quot;%1&quot;, 시간 포함</translation>
    </message>
    <message>
        <source>&quot;%1&quot; with no time</source>
        <translation>&quot;%1&quot;, 시간 없음</translation>
    </message>
    <message>
        <source>%1 takes no more data.</source>
        <translation>%1이(가) 더 이상 데이터를 받지 않습니다.</translation>
    </message>
    <message>
        <source>The interface on the device&apos;s subnet, %1, has no link.</source>
        <translation>장치의 서브넷에 있는 인터페이스 %1에 링크가 없습니다.</translation>
    </message>
    <message>
        <source>This computer has no address on the device&apos;s subnet, nor on any other.</source>
        <translation>이 컴퓨터에는 장치의 서브넷은 물론 어떤 서브넷의 주소도 없습니다.</translation>
    </message>
    <message>
        <source>This computer has no address on the device&apos;s subnet, only %1.</source>
        <translation>이 컴퓨터에는 장치의 서브넷 주소가 없고 %1만 있습니다.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no port</comment>
        <translation>없음</translation>
    </message>
    <message>
        <source>Streams the images that you choose, which appear under Cameras.</source>
        <translation>선택한 이미지를 전송합니다. 이미지는 카메라 탭에 표시됩니다.</translation>
    </message>
    <message>
        <source>Ends all image streams. The lidar goes on.</source>
        <translation>모든 이미지 스트림을 끝냅니다. LiDAR는 계속 동작합니다.</translation>
    </message>
    <message>
        <source>Lists the calibration that the unit has reported.</source>
        <translation>장치가 보고한 캘리브레이션을 표시합니다.</translation>
    </message>
    <message>
        <source>The picture is empty or cannot be encoded, so no file was written.</source>
        <translation>그림이 비어 있거나 인코딩할 수 없어 파일을 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>Applied before that: %1.</source>
        <translation>그 전에 적용됨: %1.</translation>
    </message>
    <message>
        <source>This cuts the link</source>
        <translation>연결이 끊어집니다</translation>
    </message>
    <message>
        <source>Apply anyway</source>
        <translation>그래도 적용</translation>
    </message>
    <message>
        <source>macOS also says this when Lidarscope may not use the local network.</source>
        <translation>Lidarscope에 로컬 네트워크 사용 권한이 없을 때도 macOS는 이렇게 알립니다.</translation>
    </message>
    <message>
        <source>Allow it in System Settings &gt; Privacy &amp; Security &gt; Local Network. If it is allowed: %1</source>
        <translation>시스템 설정 &gt; 개인정보 보호 및 보안 &gt; 로컬 네트워크에서 허용하세요. 이미 허용되어 있다면: %1</translation>
    </message>
    <message>
        <source>%1 is no recording or capture, and the check needs one of those or a device.</source>
        <translation>%1은(는) 기록이나 캡처가 아닙니다. 점검에는 그중 하나 또는 장치가 필요합니다.</translation>
    </message>
    <message>
        <source>%1 holds too little to judge the device by.</source>
        <translation>%1에는 장치를 판정하기에 내용이 너무 적습니다.</translation>
    </message>
    <message>
        <source>Record at least %1 s of measurements.</source>
        <translation>측정을 %1초 이상 기록하십시오.</translation>
    </message>
    <message>
        <source>This file does not tell whether the device stayed connected.</source>
        <translation>이 파일로는 장치가 계속 연결되어 있었는지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>A recording does not hold all of a device&apos;s settings.</source>
        <translation>기록에는 장치의 모든 설정이 들어 있지 않습니다.</translation>
    </message>
    <message>
        <source>Watch a device for so many seconds, not %1, or judge only so much of a recording.</source>
        <translation>장치를 %1초 대신 이 시간(초) 동안 관찰하거나 기록의 이만큼만 판정합니다.</translation>
    </message>
    <message>
        <source>Watch a device for some seconds, or read its recording, and pass or fail it.</source>
        <translation>장치를 몇 초 동안 관찰하거나 기록을 읽고 합격 여부를 판정합니다.</translation>
    </message>
    <message>
        <source>A log of scans has no packets to decode.</source>
        <translation>스캔 로그에는 디코딩할 패킷이 없습니다.</translation>
    </message>
    <message>
        <source>Watch a device for so many seconds, or read only so much of a recording.</source>
        <translation>장치를 이 시간(초) 동안 관찰하거나 기록의 이만큼만 읽습니다.</translation>
    </message>
    <message>
        <source>Print states, findings, changed settings and actions as lines of JSON.</source>
        <translation>상태, 진단 결과, 변경된 설정, 동작을 JSON 줄로 출력합니다.</translation>
    </message>
    <message>
        <source>Measurements left out, as the disk was too slow: %1.</source>
        <translation>디스크가 너무 느려 생략된 측정: %1.</translation>
    </message>
    <message>
        <source>--verbose prints a log on standard error.</source>
        <translation>--verbose는 표준 오류에 로그를 출력합니다.</translation>
    </message>
    <message>
        <source>Packets left out, as the output was not read in time: %1.</source>
        <translation>출력을 제때 읽지 않아 생략된 패킷: %1.</translation>
    </message>
    <message>
        <source>Print a log on standard error.</source>
        <translation>표준 오류에 로그를 출력합니다.</translation>
    </message>
    <message>
        <source>Packets missing from the recording: %1.</source>
        <translation>기록에서 빠진 패킷: %1.</translation>
    </message>
    <message>
        <source>The disk was too slow. The device is not to blame.</source>
        <translation>디스크가 너무 느렸습니다. 장치의 문제가 아닙니다.</translation>
    </message>
    <message>
        <source>Record to a faster disk.</source>
        <translation>더 빠른 디스크에 기록하십시오.</translation>
    </message>
    <message>
        <source>%1 is being recorded to.</source>
        <translation>%1에 기록하는 중입니다.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>다른 이름을 선택하세요.</translation>
    </message>
    <message>
        <source>There are no packets to save.</source>
        <translation>저장할 패킷이 없습니다.</translation>
    </message>
    <message>
        <source>Lines left out here, as nothing read them: %1.</source>
        <translation>읽는 쪽이 없어 여기서 생략된 줄: %1.</translation>
    </message>
    <message>
        <source>Packets and measurements missing from this tab: %1.</source>
        <translation>이 탭에서 빠진 패킷과 측정: %1.</translation>
    </message>
    <message>
        <source>This computer did not keep up. The device is not to blame.</source>
        <translation>이 컴퓨터가 따라가지 못했습니다. 장치의 문제가 아닙니다.</translation>
    </message>
    <message>
        <source>Close programs that keep the processor busy.</source>
        <translation>프로세서를 많이 쓰는 프로그램을 닫으십시오.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>완료했습니다.</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>패킷</translation>
    </message>
    <message>
        <source>Data rate</source>
        <translation>데이터 속도</translation>
    </message>
    <message>
        <source>kB/s</source>
        <translation>kB/s</translation>
    </message>
    <message>
        <source>Listening at %1 baud</source>
        <translation>%1 baud로 수신 대기 중</translation>
    </message>
    <message>
        <source>Asking for %1 at %2 baud</source>
        <translation>%2 baud로 %1 조회 중</translation>
    </message>
    <message>
        <source>The port %1 opened, but none of these kinds of device answered: %2.</source>
        <translation>%1 포트는 열렸지만 다음 종류의 장치 중 어느 것도 응답하지 않았습니다: %2.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are another protocol, or are sent at another baud rate.</source>
        <translation>바이트는 수신되지만 다른 프로토콜이거나 보드레이트가 다릅니다.</translation>
    </message>
    <message>
        <source>Check that this is the right port.</source>
        <translation>포트가 맞는지 확인하세요.</translation>
    </message>
    <message>
        <source>Nothing arrives at all.</source>
        <translation>아무것도 수신되지 않습니다.</translation>
    </message>
    <message>
        <source>Check that this is the right port, and that the device is connected and powered.</source>
        <translation>포트가 맞는지, 장치가 연결되고 전원이 켜져 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>When they are needed</source>
        <translation>필요할 때</translation>
    </message>
    <message>
        <source>%1 is compressed, and is damaged or cut short.</source>
        <translation>%1은(는) 압축 파일이며 손상되었거나 잘렸습니다.</translation>
    </message>
    <message>
        <source>Copy it again, or unpack what there is with zcat.</source>
        <translation>다시 복사하거나 남은 부분을 zcat으로 푸십시오.</translation>
    </message>
    <message>
        <source>Its length does not fit its counts of ranges and remissions.</source>
        <translation>길이가 거리 값과 반사 값의 개수에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>%1 has no FLASER or ROBOTLASER1 lines.</source>
        <translation>%1에 FLASER 또는 ROBOTLASER1 줄이 없습니다.</translation>
    </message>
    <message>
        <source>It is not a CARMEN log, or logs its laser in another form.</source>
        <translation>CARMEN 로그가 아니거나 레이저를 다른 형식으로 기록한 것입니다.</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>위치 x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>위치 y</translation>
    </message>
    <message>
        <source>Position z</source>
        <translation>위치 z</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>헤딩</translation>
    </message>
</context>
<context>
    <name>lidarscope::ThemeMenu</name>
    <message>
        <source>&amp;Theme</source>
        <translation>테마(&amp;T)</translation>
    </message>
</context>
<context>
    <name>lidarscope::TypeCounts</name>
    <message>
        <source>Packets by type</source>
        <translation>유형별 패킷</translation>
    </message>
    <message>
        <source>Rates are those of the two seconds before the latest packet. Double-click a type to filter by it.</source>
        <translation>수신율은 최신 패킷 직전 2초 기준입니다. 유형을 두 번 클릭하면 그 유형으로 필터링합니다.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>개수</translation>
    </message>
    <message>
        <source>Per s</source>
        <translation>초당</translation>
    </message>
    <message>
        <source>kB/s</source>
        <translation>kB/s</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>손상</translation>
    </message>
</context>
<context>
    <name>lidarscope::WebSocketLink</name>
    <message>
        <source>A message from %1 is larger than the %2 KiB that Lidarscope accepts.</source>
        <translation>%1의 메시지가 Lidarscope의 허용 한도인 %2 KiB보다 큽니다.</translation>
    </message>
    <message>
        <source>%1 closed the WebSocket, or did not accept one.</source>
        <translation>%1이(가) WebSocket을 닫았거나 받지 않았습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::WifiDialog</name>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>Retry the other way</source>
        <translation>다른 방식으로 재시도</translation>
    </message>
    <message>
        <source>Connect again</source>
        <translation>다시 연결</translation>
    </message>
    <message>
        <source>Open this device</source>
        <translation>이 장치 열기</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>Set up WiFi over Bluetooth</source>
        <translation>블루투스로 WiFi 설정</translation>
    </message>
    <message>
        <source>1  Scanner</source>
        <translation>1  스캐너</translation>
    </message>
    <message>
        <source>2  Network</source>
        <translation>2  네트워크</translation>
    </message>
    <message>
        <source>3  Open</source>
        <translation>3  열기</translation>
    </message>
    <message>
        <source>Show Bluetooth &amp;traffic</source>
        <translation>블루투스 트래픽 표시(&amp;T)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Open the scanner on the network that it is on now</source>
        <translation>현재 접속한 네트워크에서 스캐너를 엽니다</translation>
    </message>
    <message>
        <source>Stopped waiting. The scanner may still act on what was sent.</source>
        <translation>기다리기를 중단했습니다. 스캐너가 이미 보낸 명령을 실행할 수도 있습니다.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>연결</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>접속</translation>
    </message>
    <message>
        <source>Searching over Bluetooth…</source>
        <translation>블루투스로 검색하는 중…</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>%1에 연결하는 중…</translation>
    </message>
    <message>
        <source>The scanner is looking for networks…</source>
        <translation>스캐너가 네트워크를 찾는 중…</translation>
    </message>
    <message>
        <source>Switching to &quot;%1&quot;…</source>
        <translation>&quot;%1&quot;(으)로 전환하는 중…</translation>
    </message>
    <message>
        <source>The scanner will leave &quot;%1&quot;, and forget its password.</source>
        <translation>스캐너가 &quot;%1&quot; 접속을 끊고 비밀번호를 지웁니다.</translation>
    </message>
    <message>
        <source>The scanner will forget &quot;%1&quot; and its password.</source>
        <translation>스캐너가 &quot;%1&quot;과(와) 비밀번호를 지웁니다.</translation>
    </message>
    <message>
        <source>Forget the network</source>
        <translation>네트워크 지우기</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Forgetting &quot;%1&quot;…</source>
        <translation>&quot;%1&quot; 지우는 중…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>저장 중…</translation>
    </message>
    <message>
        <source>Joining &quot;%1&quot;… A refusal can take half a minute to show.</source>
        <translation>&quot;%1&quot;에 접속하는 중… 거부된 경우 표시되기까지 30초쯤 걸릴 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaConnection</name>
    <message>
        <source>Feima scanner</source>
        <translation>Feima 스캐너</translation>
    </message>
    <message>
        <source>Reading the scanner&apos;s state</source>
        <translation>스캐너 상태를 읽는 중</translation>
    </message>
    <message>
        <source>The scanner&apos;s path cannot be shown, as its pose stream did not open.</source>
        <translation>포즈 스트림이 열리지 않아 스캐너의 경로를 표시할 수 없습니다.</translation>
    </message>
    <message>
        <source>The scanner answers, but no point stream opens on port %1 or %2.</source>
        <translation>스캐너는 응답하지만 포트 %1 또는 %2에서 포인트 스트림이 열리지 않습니다.</translation>
    </message>
    <message>
        <source>It may open them only during a job, or a firewall is in the way.</source>
        <translation>작업 중에만 포트를 열거나 방화벽이 막고 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>Start a job, or check the ports in the address.</source>
        <translation>작업을 시작하거나 주소의 포트를 확인하세요.</translation>
    </message>
    <message>
        <source>The job is still running on the scanner.</source>
        <translation>스캐너에서 작업이 계속 진행 중입니다.</translation>
    </message>
    <message>
        <source>The scanner may still be saving the job. Do not power it off yet.</source>
        <translation>스캐너가 아직 작업을 저장 중일 수 있습니다. 아직 전원을 끄지 마세요.</translation>
    </message>
    <message>
        <source>Points still arrive, but the scanner answers no calls.</source>
        <translation>포인트는 계속 수신되지만 스캐너가 호출에 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>If this lasts, end the job with the scanner&apos;s own button.</source>
        <translation>계속되면 스캐너 본체의 버튼으로 작업을 끝내세요.</translation>
    </message>
    <message>
        <source>The WebSocket is not open, so calls go over HTTP and changes show a little later.</source>
        <translation>WebSocket이 열려 있지 않아 HTTP로 호출하므로 변경 사항이 조금 늦게 표시됩니다.</translation>
    </message>
    <message>
        <source>No job is running, so there are no points.</source>
        <translation>진행 중인 작업이 없어 포인트가 없습니다.</translation>
    </message>
    <message>
        <source>Start a job.</source>
        <translation>작업을 시작하세요.</translation>
    </message>
    <message>
        <source>The stream is open, but no points arrive.</source>
        <translation>스트림은 열려 있지만 포인트가 수신되지 않습니다.</translation>
    </message>
    <message>
        <source>The scanner is not mapping in real time, or its LiDAR has a fault.</source>
        <translation>스캐너가 실시간 매핑 중이 아니거나 LiDAR에 고장이 있습니다.</translation>
    </message>
    <message>
        <source>Check that a job is running, and look at the status words.</source>
        <translation>작업이 진행 중인지 확인하고 상태 워드를 살펴보세요.</translation>
    </message>
    <message>
        <source>This scanner does not have %1.</source>
        <translation>이 스캐너에는 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>A job is running, or is still being saved.</source>
        <translation>작업이 진행 중이거나 아직 저장 중입니다.</translation>
    </message>
    <message>
        <source>Its model or firmware lacks that method.</source>
        <translation>이 모델이나 펌웨어에는 해당 메서드가 없습니다.</translation>
    </message>
    <message>
        <source>%1 could not be sent.</source>
        <translation>%1을(를) 보내지 못했습니다.</translation>
    </message>
    <message>
        <source>The reply to %1 could not be read.</source>
        <translation>%1에 대한 응답을 읽지 못했습니다.</translation>
    </message>
    <message>
        <source>The scanner did not answer %1.</source>
        <translation>스캐너가 %1에 응답하지 않았습니다.</translation>
    </message>
    <message>
        <source>It may or may not have done it. It was not sent again.</source>
        <translation>실행 여부는 알 수 없습니다. 다시 보내지 않았습니다.</translation>
    </message>
    <message>
        <source>The scanner refused %1.</source>
        <translation>스캐너가 %1을(를) 거부했습니다.</translation>
    </message>
    <message>
        <source>It says: &quot;%1&quot;.</source>
        <translation>스캐너 메시지: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Look at the status words, the battery and the free storage.</source>
        <translation>상태 워드, 배터리, 남은 저장 공간을 확인하세요.</translation>
    </message>
    <message>
        <source>The scanner does not know the time zone &quot;%1&quot;.</source>
        <translation>스캐너가 &quot;%1&quot; 시간대를 알지 못합니다.</translation>
    </message>
    <message>
        <source>Give it by its city, as in Asia/Shanghai.</source>
        <translation>Asia/Shanghai처럼 도시로 지정하세요.</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1에는 %2 값이 필요합니다.</translation>
    </message>
    <message>
        <source>Writing the settings: %1</source>
        <translation>설정을 쓰는 중: %1</translation>
    </message>
    <message>
        <source>The scanner acknowledged the change, but reads back otherwise: %1.</source>
        <translation>스캐너가 변경을 수락했지만 다시 읽은 값이 다릅니다: %1.</translation>
    </message>
    <message>
        <source>Check the value, and try again while no job is running.</source>
        <translation>값을 확인하고 진행 중인 작업이 없을 때 다시 시도하세요.</translation>
    </message>
    <message>
        <source>The scanner acknowledged %1, which could not be read back.</source>
        <translation>스캐너가 %1을(를) 수락했지만 다시 읽지 못했습니다.</translation>
    </message>
    <message>
        <source>The request was sent once. No answer came, as when the scanner has obeyed it at once.</source>
        <translation>요청을 한 번 보냈습니다. 응답은 없었으며, 스캐너가 즉시 실행한 경우에도 그렇습니다.</translation>
    </message>
    <message>
        <source>The job has started. The scanner warms up first.</source>
        <translation>작업을 시작했습니다. 스캐너가 먼저 예열합니다.</translation>
    </message>
    <message>
        <source>The job has ended. Do not power off until the scanner has saved it.</source>
        <translation>작업이 끝났습니다. 스캐너가 저장을 마칠 때까지 전원을 끄지 마세요.</translation>
    </message>
    <message>
        <source>The scanner acknowledged the request, but does not list its control points.</source>
        <translation>스캐너가 요청을 수락했지만 기준점 목록을 제공하지 않습니다.</translation>
    </message>
    <message>
        <source>The control point is renamed.</source>
        <translation>기준점 이름을 바꿨습니다.</translation>
    </message>
    <message>
        <source>The control point is removed.</source>
        <translation>기준점을 삭제했습니다.</translation>
    </message>
    <message>
        <source>The control point is recorded.</source>
        <translation>기준점을 기록했습니다.</translation>
    </message>
    <message>
        <source>The scanner acknowledged the request, but its list of control points does not show it yet.</source>
        <translation>스캐너가 요청을 수락했지만 기준점 목록에는 아직 반영되지 않았습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaDecoder</name>
    <message>
        <source>Stream</source>
        <translation>스트림</translation>
    </message>
    <message>
        <source>Version 2</source>
        <translation>버전 2</translation>
    </message>
    <message>
        <source>Version 1, aligned</source>
        <translation>버전 1, 정렬</translation>
    </message>
    <message>
        <source>Version 1, packed</source>
        <translation>버전 1, 패킹</translation>
    </message>
    <message>
        <source>A reply came late or twice, and was ignored.</source>
        <translation>응답이 늦거나 중복되어 무시했습니다.</translation>
    </message>
    <message>
        <source>The scanner is busy, or the WiFi is weak.</source>
        <translation>스캐너가 바쁘거나 WiFi 신호가 약합니다.</translation>
    </message>
    <message>
        <source>A reply with an unknown id (%1) was ignored.</source>
        <translation>알 수 없는 ID(%1)의 응답을 무시했습니다.</translation>
    </message>
    <message>
        <source>No request was sent with that id.</source>
        <translation>그 ID로 보낸 요청이 없습니다.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Clock ahead by</source>
        <translation>시계 앞섬</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>A message from the scanner is too large or too deeply nested, and was ignored.</source>
        <translation>스캐너의 메시지가 너무 크거나 중첩이 너무 깊어 무시했습니다.</translation>
    </message>
    <message>
        <source>A message from the scanner is not the JSON that it should be, and was ignored.</source>
        <translation>스캐너의 메시지가 올바른 JSON이 아니어서 무시했습니다.</translation>
    </message>
    <message>
        <source>The inspector shows it.</source>
        <translation>분석기에서 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>A record of the stream was left out.</source>
        <translation>스트림의 레코드 하나를 제외했습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaEmulator</name>
    <message>
        <source>Refuses the WebSocket, and answers only over HTTP.</source>
        <translation>WebSocket을 거부하고 HTTP로만 응답합니다.</translation>
    </message>
    <message>
        <source>Refuses connections to the stream ports.</source>
        <translation>스트림 포트 연결을 거부합니다.</translation>
    </message>
    <message>
        <source>Sends broken JSON, and replies that nobody asked for.</source>
        <translation>깨진 JSON과 요청하지 않은 응답을 보냅니다.</translation>
    </message>
    <message>
        <source>Answers every change of a setting with a failure.</source>
        <translation>모든 설정 변경에 실패로 응답합니다.</translation>
    </message>
    <message>
        <source>Acknowledges changes of settings, and does not apply them.</source>
        <translation>설정 변경을 수락하지만 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Reports a battery that is nearly empty.</source>
        <translation>배터리가 거의 없다고 보고합니다.</translation>
    </message>
    <message>
        <source>Reports that its LiDAR is disconnected.</source>
        <translation>LiDAR 연결이 끊겼다고 보고합니다.</translation>
    </message>
    <message>
        <source>Fails each new job at the end of its warm-up.</source>
        <translation>새 작업이 매번 예열이 끝날 때 실패합니다.</translation>
    </message>
    <message>
        <source>A Feima scanner has no serial port.</source>
        <translation>Feima 스캐너에는 시리얼 포트가 없습니다.</translation>
    </message>
    <message>
        <source>Let the emulator listen on a TCP port.</source>
        <translation>에뮬레이터가 TCP 포트에서 수신 대기하게 하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima_wifi::BleLink</name>
    <message>
        <source>The command is longer than the %1 bytes that this Bluetooth link carries.</source>
        <translation>명령이 이 블루투스 연결로 보낼 수 있는 %1바이트보다 깁니다.</translation>
    </message>
    <message>
        <source>Use a network with a shorter name and password, or another Bluetooth adapter.</source>
        <translation>이름과 비밀번호가 더 짧은 네트워크나 다른 블루투스 어댑터를 사용하세요.</translation>
    </message>
    <message>
        <source>%1 does not have the Bluetooth characteristic %2.</source>
        <translation>%1에 블루투스 특성 %2이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Its firmware differs from the vendor&apos;s description.</source>
        <translation>펌웨어가 제조사의 설명과 다릅니다.</translation>
    </message>
    <message>
        <source>%1 does not offer WiFi set-up over Bluetooth.</source>
        <translation>%1은(는) 블루투스를 통한 WiFi 설정을 지원하지 않습니다.</translation>
    </message>
    <message>
        <source>It is not a scanner, or is a model that makes its own hotspot.</source>
        <translation>스캐너가 아니거나 자체 핫스팟을 만드는 모델입니다.</translation>
    </message>
    <message>
        <source>Check the serial number on the scanner&apos;s label.</source>
        <translation>스캐너 라벨의 일련번호를 확인하세요.</translation>
    </message>
    <message>
        <source>%1 refused a write to %2.</source>
        <translation>%1이(가) %2 쓰기를 거부했습니다.</translation>
    </message>
    <message>
        <source>%1 refused a read of %2.</source>
        <translation>%1이(가) %2 읽기를 거부했습니다.</translation>
    </message>
    <message>
        <source>It may want to be paired first, or the link may be too small for the command.</source>
        <translation>먼저 페어링이 필요하거나 명령이 연결 용량보다 클 수 있습니다.</translation>
    </message>
    <message>
        <source>Pair it in the system&apos;s Bluetooth settings, then try again.</source>
        <translation>시스템의 블루투스 설정에서 페어링한 뒤 다시 시도하세요.</translation>
    </message>
    <message>
        <source>The Bluetooth link to %1 was lost.</source>
        <translation>%1과(와)의 블루투스 연결이 끊겼습니다.</translation>
    </message>
    <message>
        <source>The scanner went out of range or restarted, or Bluetooth was switched off.</source>
        <translation>스캐너가 범위를 벗어났거나 재시작했거나 블루투스가 꺼졌습니다.</translation>
    </message>
    <message>
        <source>Connect again and look at its status: it may have carried out the last command.</source>
        <translation>다시 연결해 상태를 확인하세요. 마지막 명령이 실행되었을 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 did not accept a Bluetooth connection.</source>
        <translation>%1이(가) 블루투스 연결을 받지 않았습니다.</translation>
    </message>
    <message>
        <source>Set &quot;ControllerMode = le&quot; in /etc/bluetooth/main.conf, and run &quot;systemctl restart bluetooth&quot;. Headsets and other classic devices then stop working.</source>
        <translation>/etc/bluetooth/main.conf에서 &quot;ControllerMode = le&quot;로 설정하고 &quot;systemctl restart bluetooth&quot;를 실행하세요. 그러면 헤드셋 등 클래식 장치는 작동하지 않습니다.</translation>
    </message>
    <message>
        <source>It advertises classic Bluetooth too, and Linux prefers that to Bluetooth LE.</source>
        <translation>클래식 블루투스도 지원한다고 알리고 있으며, Linux는 Bluetooth LE보다 이를 우선합니다.</translation>
    </message>
    <message>
        <source>If that is set already: %1</source>
        <translation>이미 그렇게 설정되어 있다면: %1</translation>
    </message>
    <message>
        <source>Or Linux tries classic Bluetooth in place of Bluetooth LE.</source>
        <translation>또는 Linux가 Bluetooth LE 대신 클래식 블루투스를 시도하고 있습니다.</translation>
    </message>
    <message>
        <source>If it still fails: %1</source>
        <translation>그래도 실패하면: %1</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima_wifi::BleSearch</name>
    <message>
        <source>Bluetooth is switched off.</source>
        <translation>블루투스가 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>Switch it on in the system&apos;s settings, and leave flight mode.</source>
        <translation>시스템 설정에서 블루투스를 켜고 비행기 모드를 해제하세요.</translation>
    </message>
    <message>
        <source>This system, or this build of Lidarscope, does not support Bluetooth LE.</source>
        <translation>이 시스템 또는 이 Lidarscope 빌드는 블루투스 LE를 지원하지 않습니다.</translation>
    </message>
    <message>
        <source>The Bluetooth search failed: %1</source>
        <translation>블루투스 검색에 실패했습니다: %1</translation>
    </message>
    <message>
        <source>The Bluetooth adapter stopped during the search.</source>
        <translation>검색 중에 블루투스 어댑터가 멈췄습니다.</translation>
    </message>
    <message>
        <source>It was switched off or unplugged.</source>
        <translation>꺼졌거나 뽑혔습니다.</translation>
    </message>
    <message>
        <source>No Bluetooth adapter can be reached.</source>
        <translation>접근할 수 있는 블루투스 어댑터가 없습니다.</translation>
    </message>
    <message>
        <source>There is none, or the system&apos;s Bluetooth service is not running.</source>
        <translation>어댑터가 없거나 시스템의 블루투스 서비스가 실행 중이 아닙니다.</translation>
    </message>
    <message>
        <source>Plug in an adapter, and start the service with &quot;systemctl start bluetooth&quot;.</source>
        <translation>어댑터를 꽂고 &quot;systemctl start bluetooth&quot;로 서비스를 시작하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingConnection</name>
    <message>
        <source>GMapping server</source>
        <translation>GMapping 서버</translation>
    </message>
    <message>
        <source>The robot server does answer, so the network is sound.</source>
        <translation>로봇 서버는 응답하므로 네트워크는 정상입니다.</translation>
    </message>
    <message>
        <source>Check the laser server&apos;s port, that it runs, and that its laser is powered.</source>
        <translation>레이저 서버의 포트와 실행 여부, 레이저 전원을 확인하세요.</translation>
    </message>
    <message>
        <source>The robot server on port %1 sends nothing.</source>
        <translation>포트 %1의 로봇 서버가 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>It is not running on that port, or its host cannot be reached.</source>
        <translation>그 포트에서 실행 중이 아니거나 호스트에 연결할 수 없습니다.</translation>
    </message>
    <message>
        <source>Check the port and the network, or leave the robot port out to see the laser alone.</source>
        <translation>포트와 네트워크를 확인하거나, 레이저만 보려면 로봇 포트를 생략하세요.</translation>
    </message>
    <message>
        <source>Driving cannot be armed.</source>
        <translation>주행을 활성화할 수 없습니다.</translation>
    </message>
    <message>
        <source>No odometry arrives, so there is no robot to send to.</source>
        <translation>오도메트리가 수신되지 않아 명령을 보낼 로봇이 없습니다.</translation>
    </message>
    <message>
        <source>Connect to a synchronising server, or give the robot server&apos;s port.</source>
        <translation>동기화 서버에 연결하거나 로봇 서버의 포트를 지정하세요.</translation>
    </message>
    <message>
        <source>Driving was disarmed.</source>
        <translation>주행이 비활성화되었습니다.</translation>
    </message>
    <message>
        <source>A server went silent, so a stop may not have reached the robot.</source>
        <translation>서버 응답이 끊겨 정지 명령이 로봇에 닿지 않았을 수 있습니다.</translation>
    </message>
    <message>
        <source>Make sure that the robot stands still before you arm it again.</source>
        <translation>다시 활성화하기 전에 로봇이 멈춰 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>Messages arrive, but none is a scan or odometry.</source>
        <translation>메시지는 수신되지만 스캔도 오도메트리도 아닙니다.</translation>
    </message>
    <message>
        <source>This is another kind of server, or its messages have a layout of their own.</source>
        <translation>다른 종류의 서버이거나 메시지 구조가 다릅니다.</translation>
    </message>
    <message>
        <source>Check the port, and look at the messages in the packet inspector.</source>
        <translation>포트를 확인하고 패킷 분석기에서 메시지를 살펴보세요.</translation>
    </message>
    <message>
        <source>Odometry arrives, but no scans.</source>
        <translation>오도메트리는 수신되지만 스캔이 없습니다.</translation>
    </message>
    <message>
        <source>The address names the robot server&apos;s port first.</source>
        <translation>주소에 로봇 서버의 포트가 먼저 적혀 있습니다.</translation>
    </message>
    <message>
        <source>Write it as gmapping://HOST:LASER_PORT?robot=ROBOT_PORT.</source>
        <translation>gmapping://HOST:LASER_PORT?robot=ROBOT_PORT 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>Scans arrive, but no odometry, so there is no map.</source>
        <translation>스캔은 수신되지만 오도메트리가 없어 지도가 없습니다.</translation>
    </message>
    <message>
        <source>A laser server sends no poses.</source>
        <translation>레이저 서버는 포즈를 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Give the robot server&apos;s port too, or connect to a synchronising server.</source>
        <translation>로봇 서버의 포트도 지정하거나 동기화 서버에 연결하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingDecoder</name>
    <message>
        <source>Message layout</source>
        <translation>메시지 구조</translation>
    </message>
    <message>
        <source>Laser identifier</source>
        <translation>레이저 식별자</translation>
    </message>
    <message>
        <source>Beams</source>
        <translation>빔</translation>
    </message>
    <message>
        <source>%1, taken as %2° apart</source>
        <translation>%1, %2° 간격으로 간주</translation>
    </message>
    <message>
        <source>Beams that return</source>
        <translation>반사된 빔</translation>
    </message>
    <message>
        <source>Odometry identifier</source>
        <translation>오도메트리 식별자</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>속도</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>회전 속도</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>The left wheel has stalled.</source>
        <translation>왼쪽 바퀴가 걸려 멈췄습니다.</translation>
    </message>
    <message>
        <source>The right wheel has stalled.</source>
        <translation>오른쪽 바퀴가 걸려 멈췄습니다.</translation>
    </message>
    <message>
        <source>Both wheels have stalled.</source>
        <translation>양쪽 바퀴가 걸려 멈췄습니다.</translation>
    </message>
    <message>
        <source>The robot is against an obstacle, or something blocks a wheel.</source>
        <translation>로봇이 장애물에 닿았거나 바퀴에 무언가 끼었습니다.</translation>
    </message>
    <message>
        <source>Stop, then back away or free the wheel.</source>
        <translation>정지한 뒤 후진하거나 바퀴에 낀 것을 치우세요.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>스캔</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Odometry</source>
        <translation>오도메트리</translation>
    </message>
    <message>
        <source>Lost packets</source>
        <translation>손실된 패킷</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingEmulator</name>
    <message>
        <source>Loses the messages of every tenth cycle.</source>
        <translation>열 번째 주기마다 메시지를 잃습니다.</translation>
    </message>
    <message>
        <source>Sends the messages of every tenth cycle twice.</source>
        <translation>열 번째 주기마다 메시지를 두 번 보냅니다.</translation>
    </message>
    <message>
        <source>Sends the messages of every tenth cycle after the next.</source>
        <translation>열 번째 주기의 메시지를 그다음 주기 뒤에 보냅니다.</translation>
    </message>
    <message>
        <source>Reports that the left wheel has stalled.</source>
        <translation>왼쪽 바퀴가 걸려 멈췄다고 보고합니다.</translation>
    </message>
    <message>
        <source>Serves the laser and the robot on two ports.</source>
        <translation>레이저와 로봇을 두 포트에서 서비스합니다.</translation>
    </message>
    <message>
        <source>Puts the time in each header.</source>
        <translation>각 헤더에 시간을 넣습니다.</translation>
    </message>
    <message>
        <source>Puts a spare element after each array.</source>
        <translation>각 배열 뒤에 여분 요소를 넣습니다.</translation>
    </message>
    <message>
        <source>Starts each datagram with a text prefix.</source>
        <translation>각 데이터그램을 텍스트 접두사로 시작합니다.</translation>
    </message>
    <message>
        <source>Also sends a made-up sonar message.</source>
        <translation>가상의 소나 메시지도 보냅니다.</translation>
    </message>
    <message>
        <source>Scans a second.</source>
        <translation>초당 스캔 수입니다.</translation>
    </message>
    <message>
        <source>Milliseconds after which a silent client is dropped.</source>
        <translation>응답 없는 클라이언트를 끊기까지의 시간(밀리초)입니다.</translation>
    </message>
    <message>
        <source>GMapping servers speak UDP only.</source>
        <translation>GMapping 서버는 UDP만 사용합니다.</translation>
    </message>
    <message>
        <source>GMapping servers have no serial port.</source>
        <translation>GMapping 서버에는 시리얼 포트가 없습니다.</translation>
    </message>
    <message>
        <source>Listen on a UDP port.</source>
        <translation>UDP 포트에서 수신 대기하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseConnection</name>
    <message>
        <source>Asking for the version</source>
        <translation>버전 조회 중</translation>
    </message>
    <message>
        <source>Ports %1 and %2 were tried.</source>
        <translation>포트 %1 및 %2을(를) 시도했습니다.</translation>
    </message>
    <message>
        <source>Only the dialect %1 was tried: leave it out to try all.</source>
        <translation>프로토콜 변형 %1만 시도했습니다. 모두 시도하려면 생략하세요.</translation>
    </message>
    <message>
        <source>The device refused &quot;%1&quot;: %2.</source>
        <translation>장치가 &quot;%1&quot;을(를) 거부했습니다: %2.</translation>
    </message>
    <message>
        <source>The device did not answer &quot;%1&quot; in %2 attempts.</source>
        <translation>%2번 시도했지만 장치가 &quot;%1&quot;에 응답하지 않았습니다.</translation>
    </message>
    <message>
        <source>Its firmware lacks this message, or the link is down.</source>
        <translation>펌웨어에 이 메시지가 없거나 연결이 끊겼습니다.</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>설정을 읽는 중</translation>
    </message>
    <message>
        <source>It may still be streaming or turning.</source>
        <translation>아직 전송 중이거나 돌고 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>장치가 재시작되었습니다.</translation>
    </message>
    <message>
        <source>Its power was interrupted, or is too weak.</source>
        <translation>전원이 끊겼거나 전력이 부족합니다.</translation>
    </message>
    <message>
        <source>Check its supply and cable.</source>
        <translation>전원 공급 장치와 케이블을 확인하세요.</translation>
    </message>
    <message>
        <source>Some messages arrive damaged or with fragments missing, and are left out.</source>
        <translation>일부 메시지가 손상되거나 조각이 빠진 채 도착해 제외됩니다.</translation>
    </message>
    <message>
        <source>The link is slower than a gigabit, or this computer does not keep up.</source>
        <translation>연결이 기가비트보다 느리거나 이 컴퓨터가 처리를 따라가지 못합니다.</translation>
    </message>
    <message>
        <source>Use a direct gigabit cable, or lower the frame rate or resolution.</source>
        <translation>기가비트 케이블로 직접 연결하거나 프레임 속도 또는 해상도를 낮추세요.</translation>
    </message>
    <message>
        <source>Check the supply&apos;s voltage and current limit, then power-cycle the unit.</source>
        <translation>전원의 전압과 전류 제한을 확인한 뒤 장치 전원을 껐다 켜세요.</translation>
    </message>
    <message>
        <source>The lidar was started, but the unit reports its laser as not working.</source>
        <translation>LiDAR를 시작했지만 장치가 레이저가 작동하지 않는다고 보고합니다.</translation>
    </message>
    <message>
        <source>The cameras were started, but the unit reports them as not working.</source>
        <translation>카메라를 시작했지만 장치는 카메라가 작동하지 않는다고 보고합니다.</translation>
    </message>
    <message>
        <source>The spindle does not turn as it was told to.</source>
        <translation>스핀들이 지시한 대로 돌지 않습니다.</translation>
    </message>
    <message>
        <source>It is blocked, or its motor has too little power.</source>
        <translation>무언가에 걸렸거나 모터 전력이 부족합니다.</translation>
    </message>
    <message>
        <source>Check that the lidar can turn freely, and check the supply.</source>
        <translation>LiDAR가 자유롭게 돌 수 있는지와 전원을 확인하세요.</translation>
    </message>
    <message>
        <source>The unit answers, but no whole scan arrives.</source>
        <translation>장치는 응답하지만 온전한 스캔이 수신되지 않습니다.</translation>
    </message>
    <message>
        <source>The unit answers, but no whole image arrives.</source>
        <translation>장치는 응답하지만 온전한 이미지가 수신되지 않습니다.</translation>
    </message>
    <message>
        <source>A test packet of %1 bytes did not arrive, so the MTU was not changed.</source>
        <translation>%1바이트의 테스트 패킷이 도착하지 않아 MTU를 바꾸지 않았습니다.</translation>
    </message>
    <message>
        <source>This computer&apos;s interface, or a switch, has a lower MTU.</source>
        <translation>이 컴퓨터의 인터페이스나 스위치의 MTU가 더 작습니다.</translation>
    </message>
    <message>
        <source>Raise that first, or choose a lower one here.</source>
        <translation>그 값을 먼저 올리거나 여기서 더 작은 값을 선택하세요.</translation>
    </message>
    <message>
        <source>The device acknowledged %1 = %2, but reads back %3.</source>
        <translation>장치가 %1 = %2을(를) 수락했지만 다시 읽은 값은 %3입니다.</translation>
    </message>
    <message>
        <source>It does not take that value together with its other settings.</source>
        <translation>현재의 다른 설정과 함께 쓸 수 없는 값입니다.</translation>
    </message>
    <message>
        <source>The device acknowledged, but cannot report %1.</source>
        <translation>장치가 수락했지만 %1을(를) 보고할 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseDecoder</name>
    <message>
        <source>Dialect</source>
        <translation>프로토콜 변형</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>펌웨어</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>펌웨어 날짜</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>일련번호</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>제조일</translation>
    </message>
    <message>
        <source>Imager</source>
        <translation>이미지 센서</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>렌즈</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>레이저</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>모터</translation>
    </message>
    <message>
        <source>°C</source>
        <translation>°C</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>가동 시간</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>FPGA temperature</source>
        <translation>FPGA 온도</translation>
    </message>
    <message>
        <source>Imager temperature</source>
        <translation>이미지 센서 온도</translation>
    </message>
    <message>
        <source>Right imager temperature</source>
        <translation>오른쪽 이미지 센서 온도</translation>
    </message>
    <message>
        <source>Power supply temperature</source>
        <translation>전원부 온도</translation>
    </message>
    <message>
        <source>Input voltage</source>
        <translation>입력 전압</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Input current</source>
        <translation>입력 전류</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>FPGA power</source>
        <translation>FPGA 전력</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Logic power</source>
        <translation>로직 전력</translation>
    </message>
    <message>
        <source>Imager power</source>
        <translation>이미지 센서 전력</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>프레임 번호</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>노출</translation>
    </message>
    <message>
        <source>µs</source>
        <translation>µs</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>게인</translation>
    </message>
    <message>
        <source>Disparity</source>
        <translation>시차</translation>
    </message>
    <message>
        <source>Disparity is shown without depths or points.</source>
        <translation>깊이와 포인트 없이 시차만 표시됩니다.</translation>
    </message>
    <message>
        <source>The unit has given no usable camera calibration.</source>
        <translation>장치가 사용할 수 있는 카메라 캘리브레이션을 주지 않았습니다.</translation>
    </message>
    <message>
        <source>The unit reports a fault.</source>
        <translation>장치가 고장을 보고합니다.</translation>
    </message>
    <message>
        <source>Check the supply&apos;s voltage and current limit, then power-cycle the unit.</source>
        <translation>전원의 전압과 전류 제한을 확인한 뒤 장치 전원을 껐다 켜세요.</translation>
    </message>
    <message>
        <source>The sweep is drawn with nominal geometry, and may be centimetres off.</source>
        <translation>스윕을 공칭 형상으로 그리므로 수 센티미터 오차가 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>The unit has given no usable lidar calibration.</source>
        <translation>장치가 사용할 수 있는 LiDAR 캘리브레이션을 주지 않았습니다.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>스캔</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Spindle</source>
        <translation>스핀들</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>이미지</translation>
    </message>
    <message>
        <source>Incomplete messages</source>
        <translation>불완전한 메시지</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseEmulator</name>
    <message>
        <source>Loses one datagram of every seventh measurement.</source>
        <translation>일곱 번째 측정마다 데이터그램 하나를 잃습니다.</translation>
    </message>
    <message>
        <source>Sends the fragments of each measurement in random order.</source>
        <translation>각 측정의 조각을 무작위 순서로 보냅니다.</translation>
    </message>
    <message>
        <source>Sends some datagrams of each measurement twice.</source>
        <translation>각 측정의 일부 데이터그램을 두 번 보냅니다.</translation>
    </message>
    <message>
        <source>Stands behind a link that drops frames of more than 1500 bytes.</source>
        <translation>1500바이트가 넘는 프레임을 버리는 연결 뒤에 있습니다.</translation>
    </message>
    <message>
        <source>Does not answer the query for its lights.</source>
        <translation>조명 질의에 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>Has a laser that does not work.</source>
        <translation>레이저가 작동하지 않습니다.</translation>
    </message>
    <message>
        <source>Has a spindle that does not turn.</source>
        <translation>스핀들이 돌지 않습니다.</translation>
    </message>
    <message>
        <source>Answers every command with a failure.</source>
        <translation>모든 명령에 실패로 응답합니다.</translation>
    </message>
    <message>
        <source>Acknowledges commands, and does not obey them.</source>
        <translation>명령을 수락하지만 따르지 않습니다.</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>프로토콜 변형</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>자동 감지</translation>
    </message>
</context>
<context>
    <name>lidarscope::recording::RecordingFile</name>
    <message>
        <source>The recording has stopped, and what was written is kept.</source>
        <translation>기록이 중지되었으며 이미 쓴 내용은 유지됩니다.</translation>
    </message>
    <message>
        <source>Make room, or record to another disk.</source>
        <translation>공간을 확보하거나 다른 디스크에 기록하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::recording::RecordingPlayer</name>
    <message>
        <source>The timeline covers only the start of the file, because opening it was cancelled.</source>
        <translation>열기가 취소되어 타임라인에 파일 앞부분만 표시됩니다.</translation>
    </message>
    <message>
        <source>It grows as you play on.</source>
        <translation>재생할수록 늘어납니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarConnection</name>
    <message>
        <source>Start scan</source>
        <translation>스캔 시작</translation>
    </message>
    <message>
        <source>Checks health, starts the motor and scans.</source>
        <translation>동작 상태를 확인하고 모터를 돌려 스캔합니다.</translation>
    </message>
    <message>
        <source>Stop scan</source>
        <translation>스캔 정지</translation>
    </message>
    <message>
        <source>Stops the scan and the motor.</source>
        <translation>스캔과 모터를 정지합니다.</translation>
    </message>
    <message>
        <source>Force scan</source>
        <translation>강제 스캔</translation>
    </message>
    <message>
        <source>Scans in standard mode without waiting for the motor to turn steadily.</source>
        <translation>모터 회전이 안정되기를 기다리지 않고 표준 모드로 스캔합니다.</translation>
    </message>
    <message>
        <source>Check health</source>
        <translation>동작 상태 확인</translation>
    </message>
    <message>
        <source>Asks the device for its health. A running scan pauses.</source>
        <translation>장치의 동작 상태를 조회합니다. 진행 중인 스캔은 잠시 멈춥니다.</translation>
    </message>
    <message>
        <source>Read sample times</source>
        <translation>샘플 시간 읽기</translation>
    </message>
    <message>
        <source>Asks how long a sample takes. A running scan pauses.</source>
        <translation>샘플 하나에 걸리는 시간을 조회합니다. 진행 중인 스캔은 잠시 멈춥니다.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>리셋</translation>
    </message>
    <message>
        <source>Restarts the device, which also ends a protection stop.</source>
        <translation>장치를 재시작하며 보호 정지도 해제됩니다.</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>스캔</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>The scan modes of this device, with samples a second and range.</source>
        <translation>이 장치의 스캔 모드와 초당 샘플 수, 측정 거리입니다.</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>모터</translation>
    </message>
    <message>
        <source>PWM duty</source>
        <translation>PWM 듀티</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>회전 속도</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>The device does not report this back: the measured rotation shows its effect.</source>
        <translation>장치가 이 값을 알려 주지 않습니다. 측정된 회전 속도로 효과를 확인하세요.</translation>
    </message>
    <message>
        <source>Reading the device&apos;s scan modes</source>
        <translation>장치의 스캔 모드를 읽는 중</translation>
    </message>
    <message>
        <source>DTR line</source>
        <translation>DTR 신호선</translation>
    </message>
    <message>
        <source>PWM command</source>
        <translation>PWM 명령</translation>
    </message>
    <message>
        <source>Speed command</source>
        <translation>속도 명령</translation>
    </message>
    <message>
        <source>Motor control</source>
        <translation>모터 제어</translation>
    </message>
    <message>
        <source>Trying %1 baud</source>
        <translation>%1 baud 시도 중</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>보드레이트</translation>
    </message>
    <message>
        <source>The device was in protection stop, error code %1, so it was reset once.</source>
        <translation>장치가 보호 정지 상태(오류 코드 %1)여서 한 번 리셋했습니다.</translation>
    </message>
    <message>
        <source>Choose a scan mode with fewer samples a second, or set the device and its adapter board to the model&apos;s usual rate.</source>
        <translation>초당 샘플 수가 더 적은 스캔 모드를 고르거나, 장치와 어댑터 보드를 이 모델의 기본 보드레이트로 설정하세요.</translation>
    </message>
    <message>
        <source>The motor is spinning up</source>
        <translation>모터 가속 중</translation>
    </message>
    <message>
        <source>The device accepted the scan request, but sent no samples in %1 s.</source>
        <translation>장치가 스캔 요청을 수락했지만 %1 s 동안 샘플을 보내지 않았습니다.</translation>
    </message>
    <message>
        <source>Its head is not turning steadily.</source>
        <translation>헤드가 일정하게 돌지 않습니다.</translation>
    </message>
    <message>
        <source>Check that nothing blocks it, the belt, and the motor&apos;s power.</source>
        <translation>걸리는 것이 없는지와 벨트, 모터 전원을 확인하세요.</translation>
    </message>
    <message>
        <source>The device was told to stop, but still sends.</source>
        <translation>장치에 정지를 요청했지만 계속 전송하고 있습니다.</translation>
    </message>
    <message>
        <source>The device is restarting</source>
        <translation>장치 재시작 중</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>장치가 재시작되었습니다.</translation>
    </message>
    <message>
        <source>Health: %1, error code %2.</source>
        <translation>동작 상태: %1, 오류 코드 %2.</translation>
    </message>
    <message>
        <source>The device did not report its sample times.</source>
        <translation>장치가 샘플 시간을 보고하지 않았습니다.</translation>
    </message>
    <message>
        <source>Firmware before 1.17 cannot.</source>
        <translation>1.17 이전 펌웨어는 지원하지 않습니다.</translation>
    </message>
    <message>
        <source>A sample takes %1 µs in standard mode and %2 µs in express mode.</source>
        <translation>샘플 하나에 표준 모드는 %1 µs, 익스프레스 모드는 %2 µs가 걸립니다.</translation>
    </message>
    <message>
        <source>It takes effect with the next scan.</source>
        <translation>다음 스캔부터 적용됩니다.</translation>
    </message>
    <message>
        <source>Sent. The measured rotation shows its effect.</source>
        <translation>보냈습니다. 측정된 회전 속도로 효과를 확인하세요.</translation>
    </message>
    <message>
        <source>The device is scanning in the new mode.</source>
        <translation>장치가 새 모드로 스캔하고 있습니다.</translation>
    </message>
    <message>
        <source>An RPLIDAR A1 is held still only while its port is open, so it may turn again now. Stay connected to keep it still, or unplug it.</source>
        <translation>RPLIDAR A1은 포트가 열려 있는 동안만 멈춰 있으므로 이제 다시 돌 수 있습니다. 멈춰 두려면 연결을 유지하거나 장치를 뽑으세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarDecoder</name>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>펌웨어</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>하드웨어 리비전</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>일련번호</translation>
    </message>
    <message>
        <source>Stream type</source>
        <translation>스트림 유형</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>Measured, 0 to 255</source>
        <translation>측정값, 0~255</translation>
    </message>
    <message>
        <source>Not in this stream type</source>
        <translation>이 스트림 유형에는 없음</translation>
    </message>
    <message>
        <source>The device reports a warning, code %1.</source>
        <translation>장치가 경고를 보고합니다. 코드 %1.</translation>
    </message>
    <message>
        <source>It can still scan, but may stop.</source>
        <translation>스캔은 가능하지만 멈출 수 있습니다.</translation>
    </message>
    <message>
        <source>Check its power supply, and that the head turns freely.</source>
        <translation>전원 공급과 헤드가 자유롭게 도는지 확인하세요.</translation>
    </message>
    <message>
        <source>The device has stopped to protect itself, error code %1.</source>
        <translation>장치가 보호를 위해 정지했습니다. 오류 코드 %1.</translation>
    </message>
    <message>
        <source>Reset it, or switch its power off and on.</source>
        <translation>리셋하거나 전원을 껐다 켜세요.</translation>
    </message>
    <message>
        <source>Samples a turn</source>
        <translation>회전당 샘플</translation>
    </message>
    <message>
        <source>Valid returns</source>
        <translation>유효 반사</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>회전 속도</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>샘플</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarEmulator</name>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxConnection</name>
    <message>
        <source>Reading the settings</source>
        <translation>설정을 읽는 중</translation>
    </message>
    <message>
        <source>Trying %1 baud</source>
        <translation>%1 baud 시도 중</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>보드레이트</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Checks that the device answers.</source>
        <translation>장치가 응답하는지 확인합니다.</translation>
    </message>
    <message>
        <source>Save PCD on the device</source>
        <translation>장치에 PCD 저장</translation>
    </message>
    <message>
        <source>Writes the device&apos;s map to a PCD file in its own storage.</source>
        <translation>장치의 지도를 자체 저장 장치에 PCD 파일로 저장합니다.</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>파일 저장</translation>
    </message>
    <message>
        <source>Clear the buffer</source>
        <translation>버퍼 비우기</translation>
    </message>
    <message>
        <source>This clears the device&apos;s point buffer without saving it.</source>
        <translation>장치의 포인트 버퍼를 저장하지 않고 비웁니다.</translation>
    </message>
    <message>
        <source>Restart odometry</source>
        <translation>오도메트리 재시작</translation>
    </message>
    <message>
        <source>Restarts the SLAM from the origin. Newer firmware does not have this.</source>
        <translation>SLAM을 원점에서 다시 시작합니다. 최신 펌웨어에는 이 기능이 없습니다.</translation>
    </message>
    <message>
        <source>This discards the device&apos;s present map and pose.</source>
        <translation>장치의 현재 지도와 포즈가 삭제됩니다.</translation>
    </message>
    <message>
        <source>Console command</source>
        <translation>콘솔 명령</translation>
    </message>
    <message>
        <source>Sends one line to the serial console, such as VERSION or CONFIG, and shows the answer.</source>
        <translation>시리얼 콘솔에 VERSION이나 CONFIG 같은 한 줄을 보내고 응답을 표시합니다.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>명령</translation>
    </message>
    <message>
        <source>Writing the %1 settings</source>
        <translation>%1 설정을 쓰는 중</translation>
    </message>
    <message>
        <source>The device does not report its %1 settings, so they were not changed.</source>
        <translation>장치가 %1 설정을 보고하지 않아 변경하지 않았습니다.</translation>
    </message>
    <message>
        <source>The %1 settings could not be read back.</source>
        <translation>%1 설정을 다시 읽지 못했습니다.</translation>
    </message>
    <message>
        <source>The device has stopped answering.</source>
        <translation>장치가 더 이상 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>The device has stored the change, but still answers as before. It may apply it when it restarts, and is then followed.</source>
        <translation>장치가 변경을 저장했지만 아직 이전 설정으로 응답합니다. 재시작할 때 적용될 수 있으며, 그때 자동으로 다시 연결합니다.</translation>
    </message>
    <message>
        <source>The device did not acknowledge the %1 settings in %2 attempts, and has not changed them.</source>
        <translation>%2번 시도했지만 장치가 %1 설정을 수락하지 않았고 바꾸지도 않았습니다.</translation>
    </message>
    <message>
        <source>The device acknowledged the %1 settings, but reads back others.</source>
        <translation>장치가 %1 설정을 수락했지만 다시 읽은 값이 다릅니다.</translation>
    </message>
    <message>
        <source>Firmware before 0.2.2 can fail to apply a change.</source>
        <translation>0.2.2 이전 펌웨어는 변경을 적용하지 못할 수 있습니다.</translation>
    </message>
    <message>
        <source>Try again, or update the firmware.</source>
        <translation>다시 시도하거나 펌웨어를 업데이트하세요.</translation>
    </message>
    <message>
        <source>The link in use was turned off in the device&apos;s settings.</source>
        <translation>사용 중인 연결이 장치 설정에서 꺼졌습니다.</translation>
    </message>
    <message>
        <source>Connect over Ethernet, and set serial.enabled there.</source>
        <translation>이더넷으로 연결한 뒤 serial.enabled를 설정하세요.</translation>
    </message>
    <message>
        <source>Connect to its serial port, and set ethernet.enabled there.</source>
        <translation>시리얼 포트로 연결한 뒤 ethernet.enabled를 설정하세요.</translation>
    </message>
    <message>
        <source>The device acknowledged, and turned off the link in use, so nothing can be read back.</source>
        <translation>장치가 수락한 뒤 사용 중인 연결을 꺼서 다시 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Following the device to its new setting</source>
        <translation>새 설정으로 다시 연결하는 중</translation>
    </message>
    <message>
        <source>After the change, the device answers neither at its old setting nor at %1.</source>
        <translation>변경 후 장치가 이전 설정에서도 %1에서도 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>It may need a restart, or this computer&apos;s adapter or firewall may not pass the new setting.</source>
        <translation>재시작이 필요하거나 이 컴퓨터의 어댑터 또는 방화벽이 새 설정을 통과시키지 않을 수 있습니다.</translation>
    </message>
    <message>
        <source>Restart it and connect with each of the two. Failing that, reach it over its other link, or ask its serial console at 115200 baud with $CONFIG#.</source>
        <translation>재시작한 뒤 두 설정으로 각각 연결해 보세요. 안 되면 다른 연결을 쓰거나 115200 baud의 시리얼 콘솔에 $CONFIG#를 보내세요.</translation>
    </message>
    <message>
        <source>The device now answers at %1.</source>
        <translation>장치가 이제 %1에서 응답합니다.</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 baud</translation>
    </message>
    <message>
        <source>The device answers.</source>
        <translation>장치가 응답합니다.</translation>
    </message>
    <message>
        <source>The odometry has restarted.</source>
        <translation>오도메트리를 재시작했습니다.</translation>
    </message>
    <message>
        <source>The device has accepted the request.</source>
        <translation>장치가 요청을 수락했습니다.</translation>
    </message>
    <message>
        <source>The device did not acknowledge &quot;%1&quot;.</source>
        <translation>장치가 &quot;%1&quot;에 수락 응답을 하지 않았습니다.</translation>
    </message>
    <message>
        <source>It may or may not have done it.</source>
        <translation>실행 여부는 알 수 없습니다.</translation>
    </message>
    <message>
        <source>A console command is one line of ASCII, such as VERSION.</source>
        <translation>콘솔 명령은 VERSION 같은 ASCII 한 줄입니다.</translation>
    </message>
    <message>
        <source>The console gave no answer.</source>
        <translation>콘솔이 응답하지 않았습니다.</translation>
    </message>
    <message>
        <source>Raise serial.baud in the settings, or connect over Ethernet.</source>
        <translation>설정에서 serial.baud를 올리거나 이더넷으로 연결하세요.</translation>
    </message>
    <message>
        <source>The device answers, but sends no data.</source>
        <translation>장치가 응답하지만 데이터를 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Its LiDAR is not connected, or is not the type that is set.</source>
        <translation>LiDAR가 연결되지 않았거나 설정된 유형과 다릅니다.</translation>
    </message>
    <message>
        <source>Check the LiDAR&apos;s cable and power, and the LiDAR type in the settings.</source>
        <translation>LiDAR의 케이블과 전원, 설정의 LiDAR 유형을 확인하세요.</translation>
    </message>
    <message>
        <source>Poses arrive, but no points.</source>
        <translation>포즈는 수신되지만 포인트가 없습니다.</translation>
    </message>
    <message>
        <source>While Ethernet is on, the device sends its clouds only there.</source>
        <translation>이더넷이 켜져 있으면 장치는 포인트 클라우드를 이더넷으로만 보냅니다.</translation>
    </message>
    <message>
        <source>Connect over UDP, or turn Ethernet off in the settings.</source>
        <translation>UDP로 연결하거나 설정에서 이더넷을 끄세요.</translation>
    </message>
    <message>
        <source>Clouds are large packets, which a link loses first.</source>
        <translation>포인트 클라우드는 큰 패킷이어서 가장 먼저 손실됩니다.</translation>
    </message>
    <message>
        <source>Try a higher baud rate.</source>
        <translation>더 높은 보드레이트를 시도하세요.</translation>
    </message>
    <message>
        <source>Check that no firewall or VPN drops IP fragments, and that the MTU is 1500 or more all the way.</source>
        <translation>방화벽이나 VPN이 IP 조각을 버리지 않는지, 전 구간의 MTU가 1500 이상인지 확인하세요.</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxDecoder</name>
    <message>
        <source>LiDAR</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>속도</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Position uncertainty</source>
        <translation>위치 불확도</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Cloud frame</source>
        <translation>포인트 클라우드 좌표계</translation>
    </message>
    <message>
        <source>The points are in the sensor&apos;s frame, but no pose has arrived to place them.</source>
        <translation>포인트가 센서 좌표계에 있지만 배치에 필요한 포즈가 수신되지 않았습니다.</translation>
    </message>
    <message>
        <source>They are drawn as they come.</source>
        <translation>수신된 그대로 그립니다.</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxEmulator</name>
    <message>
        <source>Misses the first change of a setting.</source>
        <translation>첫 번째 설정 변경을 놓칩니다.</translation>
    </message>
    <message>
        <source>Answers every change of a setting with a failure.</source>
        <translation>모든 설정 변경에 실패로 응답합니다.</translation>
    </message>
    <message>
        <source>Acknowledges changes of settings, and does not apply them.</source>
        <translation>설정 변경을 수락하지만 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Stands behind a link that drops IP fragments, and so every cloud.</source>
        <translation>IP 조각을 버려 모든 포인트 클라우드를 잃는 연결 뒤에 있습니다.</translation>
    </message>
    <message>
        <source>Stores a new baud rate or port, and takes it up only 2 s later.</source>
        <translation>새 보드레이트나 포트를 저장하고 2 s 뒤에야 적용합니다.</translation>
    </message>
    <message>
        <source>Falls silent once its baud rate or port is changed.</source>
        <translation>보드레이트나 포트가 바뀌면 응답하지 않습니다.</translation>
    </message>
</context>
</TS>
