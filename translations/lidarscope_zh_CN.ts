<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>lidarscope::ActionPanel</name>
    <message>
        <source>More actions</source>
        <translation>更多操作</translation>
    </message>
</context>
<context>
    <name>lidarscope::Adapter</name>
    <message>
        <source>This device has no action &quot;%1&quot;.</source>
        <translation>此设备没有“%1”操作。</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Set %1 from %2 to %3.</source>
        <translation>将 %1 从 %2 设为 %3。</translation>
    </message>
    <message>
        <source>Send a composed packet</source>
        <translation>发送自编数据包</translation>
    </message>
</context>
<context>
    <name>lidarscope::AddDeviceDialog</name>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>No port found: plug one in, or type a path</source>
        <translation>未找到串口：请插入设备或输入路径</translation>
    </message>
    <message>
        <source>The same address works on the command line. You can also paste one here.</source>
        <translation>同一地址也可用于命令行。也可以在此粘贴地址。</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>连接方式(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Serial port</source>
        <translation>串口(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>波特率(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>主机(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>地址(&amp;A)</translation>
    </message>
    <message>
        <source>Serial or USB</source>
        <translation>串口或 USB</translation>
    </message>
    <message>
        <source>Network, TCP</source>
        <translation>网络，TCP</translation>
    </message>
    <message>
        <source>Network, UDP</source>
        <translation>网络，UDP</translation>
    </message>
    <message>
        <source>Emulated, with no hardware</source>
        <translation>模拟，无需硬件</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>&amp;Detect</source>
        <translation>识别(&amp;D)</translation>
    </message>
    <message>
        <source>Finds the kind of device and its baud rate on this port. It listens first, and then asks questions that change nothing.</source>
        <translation>识别此串口上的设备类型和波特率。先监听，再发送不会改变任何状态的查询。</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Looking for a device on %1.</source>
        <translation>正在 %1 上查找设备。</translation>
    </message>
</context>
<context>
    <name>lidarscope::CheckDialog</name>
    <message>
        <source>Use none</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Start the check</source>
        <translation>开始检查</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Save as HTML…</source>
        <translation>另存为 HTML…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>检查 %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>The check starts the device, watches it, and passes or fails it on health, rates, loss, errors, valid returns and blind sectors. It changes no setting. The report appears here.</source>
        <translation>检查会启动并观察设备，按健康状态、频率、丢包、错误、有效回波和盲区判定是否合格，不会更改任何设置。报告将显示在这里。</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>&amp;Watch for</source>
        <translation>观察时长(&amp;W)</translation>
    </message>
    <message>
        <source>Choose a &amp;profile…</source>
        <translation>选择配置文件(&amp;P)…</translation>
    </message>
    <message>
        <source>Also demand the settings and the limits of a profile</source>
        <translation>同时要求符合配置文件的设置和限值</translation>
    </message>
    <message>
        <source>Choose a profile</source>
        <translation>选择配置文件</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>No profile</source>
        <translation>无配置文件</translation>
    </message>
    <message>
        <source>Waiting for the first measurements…</source>
        <translation>正在等待首批测量数据…</translation>
    </message>
    <message>
        <source>Watching the device…</source>
        <translation>正在观察设备…</translation>
    </message>
    <message>
        <source>The check was cancelled, so there is no result.</source>
        <translation>检查已取消，没有结果。</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>保存报告</translation>
    </message>
    <message>
        <source>Saved the report to %1.</source>
        <translation>报告已保存到 %1。</translation>
    </message>
    <message>
        <source>The check reads the whole recording, and passes or fails the device by it. The report appears here.</source>
        <translation>检查会读取整个录制文件，并据此判定设备是否合格。报告将显示在此处。</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudFooter</name>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>点大小</translation>
    </message>
    <message>
        <source>Points on show</source>
        <translation>显示的点</translation>
    </message>
    <message>
        <source>Frame of reference</source>
        <translation>坐标系</translation>
    </message>
    <message>
        <source>Points in the world frame are drawn as they come, and points in the sensor frame are placed by the pose. A change starts the map afresh.</source>
        <translation>世界坐标系中的点按原样绘制，传感器坐标系中的点按位姿放置。更改后地图将重新开始。</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Latest frame</source>
        <translation>最新一帧</translation>
    </message>
    <message>
        <source>Last %1 s</source>
        <translation>最近 %1 s</translation>
    </message>
    <message>
        <source>Frame: automatic</source>
        <translation>坐标系：自动</translation>
    </message>
    <message>
        <source>Frame: world</source>
        <translation>坐标系：世界</translation>
    </message>
    <message>
        <source>Frame: sensor</source>
        <translation>坐标系：传感器</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>原始颜色</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>时间先后</translation>
    </message>
    <message>
        <source>No points yet</source>
        <translation>暂无点</translation>
    </message>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation>
            <numerusform>%Ln 个点</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 m grid</source>
        <translation>%1 m 网格</translation>
    </message>
    <message>
        <source>coarsened to %1 cm</source>
        <translation>已抽稀至 %1 cm</translation>
    </message>
    <message>
        <source>%1 cm voxels</source>
        <translation>%1 cm 体素</translation>
    </message>
    <message>
        <source>only %1 s held</source>
        <translation>仅保留 %1 s</translation>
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
        <translation>切片</translation>
    </message>
    <message>
        <source>Eye-dome lighting</source>
        <translation>EDL 光照</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全览</translation>
    </message>
    <message>
        <source>Show the whole map (F). Drag to orbit, drag with the right button or Shift to pan, and scroll to zoom. Click a point for its coordinates.</source>
        <translation>显示整个地图（F）。拖动可旋转，按住右键或 Shift 拖动可平移，滚动可缩放。单击点可查看其坐标。</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>跟随</translation>
    </message>
    <message>
        <source>Keep the sensor in the middle (C)</source>
        <translation>使传感器保持居中（C）</translation>
    </message>
    <message>
        <source>Show only the points at one height. From the top, that is a floor plan (S)</source>
        <translation>只显示某一高度的点。俯视时即为平面图（S）</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Start the map on screen afresh. The device keeps its own.</source>
        <translation>重新开始屏幕上的地图。设备自身的地图不受影响。</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视角</translation>
    </message>
    <message>
        <source>Choose from where and how the map is seen</source>
        <translation>选择观察地图的方向和方式</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>俯视</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>正视</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>侧视</translation>
    </message>
    <message>
        <source>At an angle</source>
        <translation>斜视</translation>
    </message>
    <message>
        <source>Orthographic</source>
        <translation>正交投影</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudView</name>
    <message>
        <source>3D view</source>
        <translation>3D 视图</translation>
    </message>
    <message>
        <source>There is no point at that place.</source>
        <translation>该位置没有点。</translation>
    </message>
</context>
<context>
    <name>lidarscope::Connection</name>
    <message>
        <source>The connection was started again.</source>
        <translation>连接已重新建立。</translation>
    </message>
    <message>
        <source>The device was disconnected before it had answered.</source>
        <translation>设备在应答前已断开。</translation>
    </message>
    <message>
        <source>This device has no channel %1.</source>
        <translation>此设备没有通道 %1。</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; is not open.</source>
        <translation>通道“%1”未打开。</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>设备未连接。</translation>
    </message>
    <message>
        <source>%1 did not accept a connection within %2 s.</source>
        <translation>%1 在 %2 s 内未接受连接。</translation>
    </message>
    <message>
        <source>The device is off, or has another address.</source>
        <translation>设备未开机，或使用其他地址。</translation>
    </message>
    <message>
        <source>Check its power, its cable or WiFi, and the address.</source>
        <translation>请检查其电源、线缆或 WiFi，以及地址。</translation>
    </message>
    <message>
        <source>No %1 answered.</source>
        <translation>没有 %1 应答。</translation>
    </message>
    <message>
        <source>No %1 answered at %2.</source>
        <translation>%2 上没有 %1 应答。</translation>
    </message>
    <message>
        <source>The port %1 opened, but no %2 answered at any of these baud rates: %3.</source>
        <translation>串口 %1 已打开，但在以下波特率下均没有 %2 应答：%3。</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are in the protocol of %1.</source>
        <translation>能收到字节，但属于 %1 的协议。</translation>
    </message>
    <message>
        <source>Open it as %1.</source>
        <translation>请以 %1 打开。</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are not this protocol.</source>
        <translation>能收到字节，但不是此协议。</translation>
    </message>
    <message>
        <source>Check the kind of device and the port number.</source>
        <translation>请检查设备类型和端口号。</translation>
    </message>
    <message>
        <source>Nothing arrives at all.</source>
        <translation>完全收不到数据。</translation>
    </message>
    <message>
        <source>Check the address, that the device is powered, and that no firewall is in the way.</source>
        <translation>请检查地址，并确认设备已通电且未被防火墙拦截。</translation>
    </message>
    <message>
        <source>To find the kind of device and its baud rate, open auto:%1.</source>
        <translation>要识别设备类型和波特率，请打开 auto:%1。</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are not this protocol, or are sent at another baud rate.</source>
        <translation>能收到字节，但不是此协议，或波特率不同。</translation>
    </message>
    <message>
        <source>Check that this is the right port, and that the device is connected and powered.</source>
        <translation>请确认端口正确，且设备已连接并通电。</translation>
    </message>
    <message>
        <source>The device has stopped answering.</source>
        <translation>设备已停止应答。</translation>
    </message>
    <message>
        <source>It has lost its power or its link, or is restarting.</source>
        <translation>设备已断电、链路中断或正在重启。</translation>
    </message>
    <message>
        <source>Check its power, and the cable or WiFi.</source>
        <translation>请检查其电源以及线缆或 WiFi。</translation>
    </message>
    <message>
        <source>Check its power and its cable.</source>
        <translation>请检查其电源和线缆。</translation>
    </message>
    <message>
        <source>Datagrams reach this computer, and are dropped there.</source>
        <translation>数据报已到达本机，但在本机被丢弃。</translation>
    </message>
    <message>
        <source>Its receive buffer of %1 KiB overflows.</source>
        <translation>本机 %1 KiB 的接收缓冲区溢出。</translation>
    </message>
    <message>
        <source>Allow a larger one with &quot;sudo sysctl net.core.rmem_max=16777216&quot; and connect again, or close programs that keep the processor busy.</source>
        <translation>请用“sudo sysctl net.core.rmem_max=16777216”增大缓冲区后重新连接，或关闭占用处理器的程序。</translation>
    </message>
    <message>
        <source>Some measurements are damaged or lost on the way, and are left out.</source>
        <translation>部分测量数据在传输中损坏或丢失，已被略去。</translation>
    </message>
    <message>
        <source>The serial line drops or changes bytes.</source>
        <translation>串口线路丢失或改变了字节。</translation>
    </message>
    <message>
        <source>Check the cable and its plugs, keep it away from motors, and try another USB socket.</source>
        <translation>请检查线缆及插头，使其远离电机，并换一个 USB 口试试。</translation>
    </message>
    <message>
        <source>The network loses or damages datagrams.</source>
        <translation>网络丢失或损坏了数据报。</translation>
    </message>
    <message>
        <source>Use a direct cable, or move closer if it is WiFi.</source>
        <translation>请使用网线直连；若是 WiFi，请靠近一些。</translation>
    </message>
    <message>
        <source>This link loses nothing itself, so the device or a converter in between sends them so.</source>
        <translation>此链路本身不会丢数据，因此是设备或中间的转换器发出时就已如此。</translation>
    </message>
    <message>
        <source>Look at the damaged packets in the inspector, and restart the device.</source>
        <translation>请在分析器中查看损坏的数据包，并重启设备。</translation>
    </message>
</context>
<context>
    <name>lidarscope::DetailsPanel</name>
    <message>
        <source>Identity</source>
        <translation>设备信息</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>实时数值</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>已接收</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>诊断结果</translation>
    </message>
    <message>
        <source>Device details</source>
        <translation>设备详情</translation>
    </message>
    <message>
        <source>Good packets</source>
        <translation>完好的数据包</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Copy the value</source>
        <translation>复制值</translation>
    </message>
    <message>
        <source>Copy everything</source>
        <translation>全部复制</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>lidarscope::DeviceTab</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>遥控</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1：已完成。</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>连接(&amp;C)</translation>
    </message>
    <message>
        <source>Connect to the device again</source>
        <translation>重新连接设备</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>断开(&amp;D)</translation>
    </message>
    <message>
        <source>Let go of the device, and keep what is on show</source>
        <translation>释放设备，保留当前显示的内容</translation>
    </message>
    <message>
        <source>A recording is running. It will end here, and its file will be kept.</source>
        <translation>正在录制。录制将就此结束，文件会保留。</translation>
    </message>
    <message>
        <source>An export is running. It will be cancelled.</source>
        <translation>正在导出。导出将被取消。</translation>
    </message>
    <message>
        <source>Some changed settings have not been applied to the device.</source>
        <translation>部分已更改的设置尚未应用到设备。</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>控制点</translation>
    </message>
</context>
<context>
    <name>lidarscope::DeviceViews</name>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>3D map</source>
        <translation>3D 地图</translation>
    </message>
    <message>
        <source>2D scan</source>
        <translation>2D 扫描</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>曲线</translation>
    </message>
</context>
<context>
    <name>lidarscope::DrivePadForm</name>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Arm driving</source>
        <translation>使能遥控</translation>
    </message>
    <message>
        <source>What is sent</source>
        <translation>发送的内容</translation>
    </message>
    <message>
        <source>Not armed: nothing is sent.</source>
        <translation>未使能：不会发送任何内容。</translation>
    </message>
    <message>
        <source>Driving: %1. Let go to stop.</source>
        <translation>正在行驶：%1。松开即停止。</translation>
    </message>
    <message>
        <source>Hold a button or an arrow key.</source>
        <translation>请按住按钮或方向键。</translation>
    </message>
    <message>
        <source>Hold a button, or click here for the keys.</source>
        <translation>请按住按钮，或单击此处以使用键盘。</translation>
    </message>
</context>
<context>
    <name>lidarscope::ExportBar</name>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>没有可导出的内容。</translation>
    </message>
    <message>
        <source>Export the whole file</source>
        <translation>导出整个文件</translation>
    </message>
    <message>
        <source>Export what is on show</source>
        <translation>导出当前显示的内容</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>保存视图</translation>
    </message>
    <message>
        <source>Picture, PNG</source>
        <translation>图片，PNG</translation>
    </message>
    <message>
        <source>The trajectory on show has no times. Record the device and export the recording.</source>
        <translation>当前显示的轨迹没有时间戳。请先录制设备，再导出录制文件。</translation>
    </message>
    <message>
        <source>Exporting to %1</source>
        <translation>正在导出到 %1</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>Save the &amp;view as PNG…</source>
        <translation>将视图保存为 PNG(&amp;V)…</translation>
    </message>
</context>
<context>
    <name>lidarscope::ExportJob</name>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>导出已取消，未写入文件。</translation>
    </message>
    <message>
        <source>%1 is not a plain file, so it cannot be read again.</source>
        <translation>%1 不是普通文件，无法再次读取。</translation>
    </message>
    <message>
        <source>Damaged packets left out: %1.</source>
        <translation>已略去的损坏数据包：%1。</translation>
    </message>
    <message>
        <source>This is the map on show, thinned to one point in each cube of %1 cm.</source>
        <translation>这是当前显示的地图，已抽稀为每个 %1 cm 立方体一个点。</translation>
    </message>
    <message>
        <source>This is the latest scan only.</source>
        <translation>这只是最新的一圈扫描。</translation>
    </message>
    <message>
        <source>For every point, record the device and export the recording.</source>
        <translation>如需全部的点，请先录制设备，再导出录制文件。</translation>
    </message>
</context>
<context>
    <name>lidarscope::FieldTreeModel</name>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
</context>
<context>
    <name>lidarscope::FindingsList</name>
    <message numerus="yes">
        <source>%n more under Device</source>
        <translation>
            <numerusform>“设备”页中还有 %n 条</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::FoundDevices</name>
    <message>
        <source>Devices found on the network</source>
        <translation>在网络上发现的设备</translation>
    </message>
    <message>
        <source>Found on the network</source>
        <translation>网络上发现的设备</translation>
    </message>
    <message>
        <source>Looking for devices that announce themselves. None has so far.</source>
        <translation>正在查找发出通告的设备，目前尚未发现。</translation>
    </message>
</context>
<context>
    <name>lidarscope::HexDialog</name>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Decode or send a packet</source>
        <translation>解码或发送数据包</translation>
    </message>
    <message>
        <source>Decode a packet</source>
        <translation>解码数据包</translation>
    </message>
    <message>
        <source>Raw hex</source>
        <translation>原始十六进制</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>来自设备</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>发往设备</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>十六进制字节</translation>
    </message>
    <message>
        <source>Paste or type hex, or choose a packet to build it from its fields.</source>
        <translation>粘贴或输入十六进制，或选择一种数据包并按字段构造。</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>数据包</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>正在发送…</translation>
    </message>
    <message>
        <source>Sent %1 B. Any answer is in the packet list.</source>
        <translation>已发送 %1 B。如有应答，会显示在数据包列表中。</translation>
    </message>
    <message>
        <source>Send a packet</source>
        <translation>发送数据包</translation>
    </message>
</context>
<context>
    <name>lidarscope::HexView</name>
    <message>
        <source>Packet bytes</source>
        <translation>数据包字节</translation>
    </message>
</context>
<context>
    <name>lidarscope::HttpLink</name>
    <message>
        <source>The reply from %1 is larger than the %2 KiB that Lidarscope accepts.</source>
        <translation>来自 %1 的应答超过了 Lidarscope 的上限 %2 KiB。</translation>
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
        <translation>灰度 %1</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>无匹配</translation>
    </message>
    <message>
        <source>%1, depth %2</source>
        <translation>%1，深度 %2</translation>
    </message>
    <message>
        <source>%1, not calibrated</source>
        <translation>%1，未标定</translation>
    </message>
    <message>
        <source>No pixel has a match.</source>
        <translation>没有像素匹配成功。</translation>
    </message>
    <message>
        <source>%1   black: no match</source>
        <translation>%1   黑色：无匹配</translation>
    </message>
</context>
<context>
    <name>lidarscope::ImageView</name>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Frame history</source>
        <translation>帧历史</translation>
    </message>
    <message>
        <source>Step back through the last frames</source>
        <translation>回看最近几帧</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>No images yet. Start the cameras under Actions, in the side panel.
If they run and nothing comes, look for missing fragments in the packet list.</source>
        <translation>暂无图像。请在侧边栏的“操作”中启动相机。
若相机已运行却没有图像，请在数据包列表中查找缺失的分片。</translation>
    </message>
</context>
<context>
    <name>lidarscope::Inspector</name>
    <message>
        <source>Filter</source>
        <translation>过滤</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>数据包</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Hold the list still. What arrives meanwhile is added afterwards.</source>
        <translation>让列表保持不动。期间到达的数据包稍后补上。</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>跟随</translation>
    </message>
    <message>
        <source>Keep the latest packet on show</source>
        <translation>始终显示最新的数据包</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Show counts and rates by type</source>
        <translation>按类型显示数量和速率</translation>
    </message>
    <message>
        <source>Hex…</source>
        <translation>十六进制…</translation>
    </message>
    <message>
        <source>Paste hex to decode it, or compose a packet and send it</source>
        <translation>粘贴十六进制进行解码，或构造并发送数据包</translation>
    </message>
    <message>
        <source>Copy bytes as hex</source>
        <translation>将字节复制为十六进制</translation>
    </message>
    <message>
        <source>Copy bytes as a C array</source>
        <translation>将字节复制为 C 数组</translation>
    </message>
    <message>
        <source>Copy packet as JSON</source>
        <translation>将数据包复制为 JSON</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copy the chosen packet, field or bytes</source>
        <translation>复制所选的数据包、字段或字节</translation>
    </message>
    <message>
        <source>Packet list</source>
        <translation>数据包列表</translation>
    </message>
    <message>
        <source>Packet fields</source>
        <translation>数据包字段</translation>
    </message>
    <message>
        <source>%1 listed</source>
        <translation>共 %1 条</translation>
    </message>
    <message>
        <source>%1 of %2 listed</source>
        <translation>显示 %1 条，共 %2 条</translation>
    </message>
    <message>
        <source>filtering…</source>
        <translation>正在过滤…</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1 条等待中</translation>
    </message>
    <message>
        <source>Filter: type == odometry &amp;&amp; position.x &gt; 2</source>
        <translation>过滤：type == odometry &amp;&amp; position.x &gt; 2</translation>
    </message>
    <message>
        <source>Examples: !ok, direction == out, bytes contains fa:5a. Down lists names.</source>
        <translation>示例：!ok、direction == out、bytes contains fa:5a。按向下键可列出名称。</translation>
    </message>
    <message>
        <source>Find: !ok</source>
        <translation>查找：!ok</translation>
    </message>
    <message>
        <source>Go to the next packet that matches (Enter or F3), or the one before (Shift+F3)</source>
        <translation>转到下一个（Enter 或 F3）或上一个（Shift+F3）匹配的数据包</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>查找下一个</translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation>查找上一个</translation>
    </message>
    <message>
        <source>No packet in the list matches.</source>
        <translation>列表中没有匹配的数据包。</translation>
    </message>
    <message>
        <source>Nothing matches, and &quot;%1&quot; is not among the fields seen so far.</source>
        <translation>没有匹配项，且目前见过的字段中没有“%1”。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>The packet of that point has left the list.</source>
        <translation>该点的数据包已不在列表中。</translation>
    </message>
    <message>
        <source>The filter hid that packet, so it was cleared.</source>
        <translation>过滤器隐藏了该数据包，因此已清除过滤器。</translation>
    </message>
    <message>
        <source>The points of this packet are compressed, so that one has no bytes of its own.</source>
        <translation>此数据包的点经过压缩，因此该点没有独立的字节。</translation>
    </message>
    <message>
        <source>Choose a packet to see its fields.</source>
        <translation>选择一个数据包以查看其字段。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln older one(s) dropped</source>
        <translation>
            <numerusform>已丢弃较早的 %Ln 条</numerusform>
        </translation>
    </message>
    <message>
        <source>No packets yet.</source>
        <translation>暂无数据包。</translation>
    </message>
    <message>
        <source>No packet matches the filter.</source>
        <translation>没有与过滤器匹配的数据包。</translation>
    </message>
    <message>
        <source>Filter packets</source>
        <translation>过滤数据包</translation>
    </message>
    <message>
        <source>Find a packet</source>
        <translation>查找数据包</translation>
    </message>
    <message>
        <source>This point is older than the latest frames, so it no longer leads to its packet.</source>
        <translation>此点早于最近几帧，已无法追溯到其数据包。</translation>
    </message>
</context>
<context>
    <name>lidarscope::JoinedPage</name>
    <message>
        <source>Save on the scanner</source>
        <translation>保存到扫描仪</translation>
    </message>
    <message>
        <source>This computer must be on the same network to open it.
Save first, so that the scanner keeps the network when it is switched off.</source>
        <translation>本机必须在同一网络中才能打开它。
请先保存，这样扫描仪关机后仍会记住该网络。</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot;</source>
        <translation>扫描仪已加入“%1”</translation>
    </message>
</context>
<context>
    <name>lidarscope::Label</name>
    <message>
        <source>Not a packet</source>
        <translation>非数据包</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>被截断</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>校验和错误</translation>
    </message>
    <message>
        <source>Wrong length</source>
        <translation>长度错误</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>过大</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>格式错误</translation>
    </message>
    <message>
        <source>Bad compression</source>
        <translation>压缩错误</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>可疑</translation>
    </message>
    <message>
        <source>Fragments missing</source>
        <translation>分片缺失</translation>
    </message>
    <message>
        <source>Unexpected</source>
        <translation>意外应答</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>HTTP status</source>
        <translation>HTTP 状态</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>控制点</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>电机</translation>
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
        <translation>维护</translation>
    </message>
    <message>
        <source>Start job</source>
        <translation>开始作业</translation>
    </message>
    <message>
        <source>End job</source>
        <translation>结束作业</translation>
    </message>
    <message>
        <source>Read the job status</source>
        <translation>读取作业状态</translation>
    </message>
    <message>
        <source>Read the mapping state</source>
        <translation>读取建图状态</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add control point (SLAM2000)</source>
        <translation>添加控制点（SLAM2000）</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>List control points</source>
        <translation>列出控制点</translation>
    </message>
    <message>
        <source>Read the versions</source>
        <translation>读取版本</translation>
    </message>
    <message>
        <source>Read the serial number</source>
        <translation>读取序列号</translation>
    </message>
    <message>
        <source>Read the main board</source>
        <translation>读取主板信息</translation>
    </message>
    <message>
        <source>Explain the status words</source>
        <translation>解释状态字</translation>
    </message>
    <message>
        <source>Read the battery</source>
        <translation>读取电池信息</translation>
    </message>
    <message>
        <source>Read the storage</source>
        <translation>读取存储信息</translation>
    </message>
    <message>
        <source>Read the running state</source>
        <translation>读取运行状态</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>设置时钟</translation>
    </message>
    <message>
        <source>Read the clock</source>
        <translation>读取时钟</translation>
    </message>
    <message>
        <source>Look up a time zone</source>
        <translation>查询时区</translation>
    </message>
    <message>
        <source>Read the project</source>
        <translation>读取工程</translation>
    </message>
    <message>
        <source>Set the project</source>
        <translation>设置工程</translation>
    </message>
    <message>
        <source>Take a picture</source>
        <translation>拍照</translation>
    </message>
    <message>
        <source>Read the cameras</source>
        <translation>读取相机信息</translation>
    </message>
    <message>
        <source>Control a camera</source>
        <translation>控制相机</translation>
    </message>
    <message>
        <source>Read the motor board</source>
        <translation>读取电机板信息</translation>
    </message>
    <message>
        <source>Set the motor speed</source>
        <translation>设置电机转速</translation>
    </message>
    <message>
        <source>Set the run mode</source>
        <translation>设置运行模式</translation>
    </message>
    <message>
        <source>Read the WiFi band</source>
        <translation>读取 WiFi 频段</translation>
    </message>
    <message>
        <source>Set the WiFi band</source>
        <translation>设置 WiFi 频段</translation>
    </message>
    <message>
        <source>Read the NTRIP settings</source>
        <translation>读取 NTRIP 设置</translation>
    </message>
    <message>
        <source>Set the NTRIP caster</source>
        <translation>设置 NTRIP 服务器</translation>
    </message>
    <message>
        <source>Set the NTRIP account</source>
        <translation>设置 NTRIP 账号</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Power-cycle</source>
        <translation>断电重启</translation>
    </message>
    <message>
        <source>Format the storage</source>
        <translation>格式化存储</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>数据流</translation>
    </message>
    <message>
        <source>Clouds (version 1)</source>
        <translation>点云（版本 1）</translation>
    </message>
    <message>
        <source>Poses (version 1)</source>
        <translation>位姿（版本 1）</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Time of week</source>
        <translation>周内时间</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Orientation (x, y, z, w)</source>
        <translation>姿态（x, y, z, w）</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>分隔符</translation>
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
        <translation>强度</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>First points</source>
        <translation>前几个点</translation>
    </message>
    <message>
        <source>Each point</source>
        <translation>每个点</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>位姿</translation>
    </message>
    <message>
        <source>Payload length</source>
        <translation>载荷长度</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>位姿</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>点云</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>电量</translation>
    </message>
    <message>
        <source>Battery temperature</source>
        <translation>电池温度</translation>
    </message>
    <message>
        <source>Battery voltage</source>
        <translation>电池电压</translation>
    </message>
    <message>
        <source>Battery current</source>
        <translation>电池电流</translation>
    </message>
    <message>
        <source>Battery cycles</source>
        <translation>电池循环次数</translation>
    </message>
    <message>
        <source>Free storage</source>
        <translation>剩余存储</translation>
    </message>
    <message>
        <source>Total storage</source>
        <translation>总存储</translation>
    </message>
    <message>
        <source>CPU temperature</source>
        <translation>CPU 温度</translation>
    </message>
    <message>
        <source>CPU use</source>
        <translation>CPU 占用</translation>
    </message>
    <message>
        <source>Memory use</source>
        <translation>内存占用</translation>
    </message>
    <message>
        <source>Recording time</source>
        <translation>录制时长</translation>
    </message>
    <message>
        <source>Board temperature</source>
        <translation>主板温度</translation>
    </message>
    <message>
        <source>FPGA temperature</source>
        <translation>FPGA 温度</translation>
    </message>
    <message>
        <source>Motor speed</source>
        <translation>电机转速</translation>
    </message>
    <message>
        <source>End any job and restart the scanner. If this stays, it needs service.</source>
        <translation>请结束作业并重启扫描仪。若问题依旧，则需要送修。</translation>
    </message>
    <message>
        <source>Leave the power on until the upgrade has finished.</source>
        <translation>升级完成前请保持通电。</translation>
    </message>
    <message>
        <source>Ask the vendor to activate it.</source>
        <translation>请联系厂商激活。</translation>
    </message>
    <message>
        <source>Copy old projects off the SSD, and delete them there.</source>
        <translation>请将旧工程从 SSD 拷出后删除。</translation>
    </message>
    <message>
        <source>Let the scanner warm up.</source>
        <translation>请让扫描仪预热。</translation>
    </message>
    <message>
        <source>Let the scanner cool down in the shade.</source>
        <translation>请让扫描仪在阴凉处降温。</translation>
    </message>
    <message>
        <source>Set the clock.</source>
        <translation>请设置时钟。</translation>
    </message>
    <message>
        <source>Check that the SSD is seated and has room.</source>
        <translation>请确认 SSD 已插好且有剩余空间。</translation>
    </message>
    <message>
        <source>WiFi is down.</source>
        <translation>WiFi 不可用。</translation>
    </message>
    <message>
        <source>The UUID could not be read.</source>
        <translation>无法读取 UUID。</translation>
    </message>
    <message>
        <source>The scanner is not activated.</source>
        <translation>扫描仪未激活。</translation>
    </message>
    <message>
        <source>It is recording.</source>
        <translation>正在录制。</translation>
    </message>
    <message>
        <source>Shutdown flag (meaning unclear).</source>
        <translation>关机标志（含义不明）。</translation>
    </message>
    <message>
        <source>The SSD is unhealthy.</source>
        <translation>SSD 状态异常。</translation>
    </message>
    <message>
        <source>Copy the projects off, then format or replace the SSD.</source>
        <translation>请先拷出工程，再格式化或更换 SSD。</translation>
    </message>
    <message>
        <source>SSD USB mount flag (meaning unclear).</source>
        <translation>SSD USB 挂载标志（含义不明）。</translation>
    </message>
    <message>
        <source>Mapping has failed.</source>
        <translation>建图失败。</translation>
    </message>
    <message>
        <source>End the job, and start a new one.</source>
        <translation>请结束作业，再开始新的作业。</translation>
    </message>
    <message>
        <source>Less than 20 GB is free.</source>
        <translation>剩余空间不足 20 GB。</translation>
    </message>
    <message>
        <source>Less than 10 GB is free, so no job can run.</source>
        <translation>剩余空间不足 10 GB，无法作业。</translation>
    </message>
    <message>
        <source>The network is down.</source>
        <translation>网络不可用。</translation>
    </message>
    <message>
        <source>The RTK module is offline.</source>
        <translation>RTK 模块离线。</translation>
    </message>
    <message>
        <source>If the job needs RTK, check that the module is attached.</source>
        <translation>若作业需要 RTK，请确认模块已装好。</translation>
    </message>
    <message>
        <source>The RTK module is being upgraded.</source>
        <translation>RTK 模块正在升级。</translation>
    </message>
    <message>
        <source>RTK corrections have timed out.</source>
        <translation>RTK 差分数据超时。</translation>
    </message>
    <message>
        <source>Check the internet connection, the NTRIP caster and the mount point.</source>
        <translation>请检查互联网连接、NTRIP 服务器和挂载点。</translation>
    </message>
    <message>
        <source>The NTRIP login is wrong.</source>
        <translation>NTRIP 登录信息有误。</translation>
    </message>
    <message>
        <source>Check the user and the password in the RTK settings.</source>
        <translation>请检查 RTK 设置中的用户和密码。</translation>
    </message>
    <message>
        <source>Data is ready.</source>
        <translation>数据已就绪。</translation>
    </message>
    <message>
        <source>It is offline.</source>
        <translation>已离线。</translation>
    </message>
    <message>
        <source>Its firmware version is wrong.</source>
        <translation>固件版本错误。</translation>
    </message>
    <message>
        <source>Update the firmware.</source>
        <translation>请更新固件。</translation>
    </message>
    <message>
        <source>It is being upgraded.</source>
        <translation>正在升级。</translation>
    </message>
    <message>
        <source>The main processor is too cold.</source>
        <translation>主处理器温度过低。</translation>
    </message>
    <message>
        <source>The main processor is too hot.</source>
        <translation>主处理器温度过高。</translation>
    </message>
    <message>
        <source>The FPGA is too cold.</source>
        <translation>FPGA 温度过低。</translation>
    </message>
    <message>
        <source>The FPGA is too hot.</source>
        <translation>FPGA 温度过高。</translation>
    </message>
    <message>
        <source>The battery is being upgraded.</source>
        <translation>电池正在升级。</translation>
    </message>
    <message>
        <source>The battery is offline.</source>
        <translation>电池离线。</translation>
    </message>
    <message>
        <source>Check that the battery is seated.</source>
        <translation>请确认电池已装好。</translation>
    </message>
    <message>
        <source>The LiDAR&apos;s power is off.</source>
        <translation>激光雷达未通电。</translation>
    </message>
    <message>
        <source>Its program file cannot be read.</source>
        <translation>无法读取程序文件。</translation>
    </message>
    <message>
        <source>Its program did not load.</source>
        <translation>程序未能加载。</translation>
    </message>
    <message>
        <source>Its version could not be read.</source>
        <translation>无法读取版本。</translation>
    </message>
    <message>
        <source>It is not ready.</source>
        <translation>未就绪。</translation>
    </message>
    <message>
        <source>Its time is not calibrated.</source>
        <translation>时间未校准。</translation>
    </message>
    <message>
        <source>There is no external PPS signal.</source>
        <translation>没有外部 PPS 信号。</translation>
    </message>
    <message>
        <source>GNSS time messages (RMC) have timed out.</source>
        <translation>GNSS 时间消息（RMC）超时。</translation>
    </message>
    <message>
        <source>GNSS time messages (RMC) are faulty.</source>
        <translation>GNSS 时间消息（RMC）异常。</translation>
    </message>
    <message>
        <source>The encoder&apos;s resolution is wrong.</source>
        <translation>编码器分辨率错误。</translation>
    </message>
    <message>
        <source>The encoder&apos;s signal is faulty.</source>
        <translation>编码器信号异常。</translation>
    </message>
    <message>
        <source>Encoder phase A is faulty.</source>
        <translation>编码器 A 相异常。</translation>
    </message>
    <message>
        <source>Encoder phase B is faulty.</source>
        <translation>编码器 B 相异常。</translation>
    </message>
    <message>
        <source>Encoder phase Z is faulty.</source>
        <translation>编码器 Z 相异常。</translation>
    </message>
    <message>
        <source>The IMU is not configured.</source>
        <translation>IMU 未配置。</translation>
    </message>
    <message>
        <source>The real-time clock is not configured.</source>
        <translation>实时时钟未配置。</translation>
    </message>
    <message>
        <source>The real-time clock has lost its power.</source>
        <translation>实时时钟掉电。</translation>
    </message>
    <message>
        <source>Its data is faulty.</source>
        <translation>数据异常。</translation>
    </message>
    <message>
        <source>Reading its data has stalled.</source>
        <translation>数据读取停滞。</translation>
    </message>
    <message>
        <source>Time synchronisation flag (meaning unclear).</source>
        <translation>时间同步标志（含义不明）。</translation>
    </message>
    <message>
        <source>Writing its data has stalled.</source>
        <translation>数据写入停滞。</translation>
    </message>
    <message>
        <source>Online flag (meaning unclear).</source>
        <translation>在线标志（含义不明）。</translation>
    </message>
    <message>
        <source>Accelerometer flag (meaning unclear).</source>
        <translation>加速度计标志（含义不明）。</translation>
    </message>
    <message>
        <source>Gyroscope flag (meaning unclear).</source>
        <translation>陀螺仪标志（含义不明）。</translation>
    </message>
    <message>
        <source>Barometer flag (meaning unclear).</source>
        <translation>气压计标志（含义不明）。</translation>
    </message>
    <message>
        <source>Magnetometer flag (meaning unclear).</source>
        <translation>磁力计标志（含义不明）。</translation>
    </message>
    <message>
        <source>Completion flag (meaning unclear).</source>
        <translation>完成标志（含义不明）。</translation>
    </message>
    <message>
        <source>Correctness flag (meaning unclear).</source>
        <translation>正确性标志（含义不明）。</translation>
    </message>
    <message>
        <source>The PPS signal has stalled.</source>
        <translation>PPS 信号停滞。</translation>
    </message>
    <message>
        <source>The time message is missing.</source>
        <translation>缺少时间消息。</translation>
    </message>
    <message>
        <source>It is disconnected.</source>
        <translation>已断开。</translation>
    </message>
    <message>
        <source>It sends no data.</source>
        <translation>未发送数据。</translation>
    </message>
    <message>
        <source>Its data cannot be written.</source>
        <translation>数据无法写入。</translation>
    </message>
    <message>
        <source>Its data is written too slowly.</source>
        <translation>数据写入过慢。</translation>
    </message>
    <message>
        <source>It is not synchronised.</source>
        <translation>未同步。</translation>
    </message>
    <message>
        <source>Its internal temperature is out of range.</source>
        <translation>内部温度超出范围。</translation>
    </message>
    <message>
        <source>Its surroundings are too hot.</source>
        <translation>环境温度过高。</translation>
    </message>
    <message>
        <source>It has stopped because of its temperature.</source>
        <translation>因温度异常已停止。</translation>
    </message>
    <message>
        <source>Its power supply is faulty.</source>
        <translation>供电异常。</translation>
    </message>
    <message>
        <source>Try a charged battery.</source>
        <translation>请换一块充满的电池试试。</translation>
    </message>
    <message>
        <source>Its parameters are faulty.</source>
        <translation>参数异常。</translation>
    </message>
    <message>
        <source>Its scanning unit is recovering.</source>
        <translation>扫描模块正在恢复。</translation>
    </message>
    <message>
        <source>Its scanning unit is faulty.</source>
        <translation>扫描模块异常。</translation>
    </message>
    <message>
        <source>Its upgrade is done.</source>
        <translation>升级已完成。</translation>
    </message>
    <message>
        <source>Its GPS signal is faulty.</source>
        <translation>GPS 信号异常。</translation>
    </message>
    <message>
        <source>Its PPS signal is faulty.</source>
        <translation>PPS 信号异常。</translation>
    </message>
    <message>
        <source>The optical camera&apos;s pipeline has failed.</source>
        <translation>光学相机的处理管线故障。</translation>
    </message>
    <message>
        <source>The optical camera&apos;s recording has failed.</source>
        <translation>光学相机录制失败。</translation>
    </message>
    <message>
        <source>The optical camera&apos;s data sharing has failed.</source>
        <translation>光学相机数据共享失败。</translation>
    </message>
    <message>
        <source>The optical camera&apos;s YUV sharing has failed.</source>
        <translation>光学相机 YUV 共享失败。</translation>
    </message>
    <message>
        <source>The optical camera&apos;s snapshot has failed.</source>
        <translation>光学相机快照失败。</translation>
    </message>
    <message>
        <source>The optical camera&apos;s burst has failed.</source>
        <translation>光学相机连拍失败。</translation>
    </message>
    <message>
        <source>The colour camera&apos;s pipeline has failed.</source>
        <translation>彩色相机的处理管线故障。</translation>
    </message>
    <message>
        <source>The colour camera&apos;s recording has failed.</source>
        <translation>彩色相机录制失败。</translation>
    </message>
    <message>
        <source>The colour camera&apos;s data sharing has failed.</source>
        <translation>彩色相机数据共享失败。</translation>
    </message>
    <message>
        <source>The colour camera&apos;s YUV sharing has failed.</source>
        <translation>彩色相机 YUV 共享失败。</translation>
    </message>
    <message>
        <source>The colour camera&apos;s snapshot has failed.</source>
        <translation>彩色相机快照失败。</translation>
    </message>
    <message>
        <source>The colour camera&apos;s burst has failed.</source>
        <translation>彩色相机连拍失败。</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>Microcontroller</source>
        <translation>单片机</translation>
    </message>
    <message>
        <source>FPGA</source>
        <translation>FPGA</translation>
    </message>
    <message>
        <source>Precision IMU</source>
        <translation>高精度 IMU</translation>
    </message>
    <message>
        <source>IMU</source>
        <translation>IMU</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>编码器</translation>
    </message>
    <message>
        <source>Time synchronisation</source>
        <translation>时间同步</translation>
    </message>
    <message>
        <source>LiDAR</source>
        <translation>激光雷达</translation>
    </message>
    <message>
        <source>Main processor</source>
        <translation>主处理器</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Access point</source>
        <translation>接入点</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>Text prefix</source>
        <translation>文本前缀</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Spare element</source>
        <translation>多余元素</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>标识符</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>微秒</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>位置 x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>位置 y</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>航向</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>角速度</translation>
    </message>
    <message>
        <source>Left stall</source>
        <translation>左轮堵转</translation>
    </message>
    <message>
        <source>Right stall</source>
        <translation>右轮堵转</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>激光</translation>
    </message>
    <message>
        <source>Odometry</source>
        <translation>里程计</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Left, right and disparity</source>
        <translation>左图、右图和视差</translation>
    </message>
    <message>
        <source>Left and disparity</source>
        <translation>左图和视差</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>左图和右图</translation>
    </message>
    <message>
        <source>Left and right, not rectified</source>
        <translation>左图和右图，未校正</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>曝光</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>帧号</translation>
    </message>
    <message>
        <source>Disparities</source>
        <translation>视差级数</translation>
    </message>
    <message>
        <source>Stereo post-filter</source>
        <translation>立体后处理滤波</translation>
    </message>
    <message>
        <source>HDR</source>
        <translation>HDR</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Automatic exposure</source>
        <translation>自动曝光</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>White balance</source>
        <translation>白平衡</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Intrinsics</source>
        <translation>内参</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>畸变</translation>
    </message>
    <message>
        <source>Rectification</source>
        <translation>校正</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>投影</translation>
    </message>
    <message>
        <source>Focal length x</source>
        <translation>焦距 x</translation>
    </message>
    <message>
        <source>Focal length y</source>
        <translation>焦距 y</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>主点 x</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>主点 y</translation>
    </message>
    <message>
        <source>Translation x</source>
        <translation>平移 x</translation>
    </message>
    <message>
        <source>Translation y</source>
        <translation>平移 y</translation>
    </message>
    <message>
        <source>Translation z</source>
        <translation>平移 z</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>横滚</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>俯仰</translation>
    </message>
    <message>
        <source>Yaw</source>
        <translation>偏航</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>数据流</translation>
    </message>
    <message>
        <source>Second knee</source>
        <translation>第二拐点</translation>
    </message>
    <message>
        <source>First knee</source>
        <translation>第一拐点</translation>
    </message>
    <message>
        <source>Level of the third slope</source>
        <translation>第三段电平</translation>
    </message>
    <message>
        <source>Level of the second slope</source>
        <translation>第二段电平</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>斜率段数</translation>
    </message>
    <message>
        <source>Rectified</source>
        <translation>已校正</translation>
    </message>
    <message>
        <source>Frame numbers</source>
        <translation>帧号</translation>
    </message>
    <message>
        <source>Left camera</source>
        <translation>左相机</translation>
    </message>
    <message>
        <source>Right camera</source>
        <translation>右相机</translation>
    </message>
    <message>
        <source>Spindle angle</source>
        <translation>转轴角度</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>直方图</translation>
    </message>
    <message>
        <source>Left image</source>
        <translation>左图</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Bits a pixel</source>
        <translation>每像素位数</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Disparity</source>
        <translation>视差</translation>
    </message>
    <message>
        <source>Right image</source>
        <translation>右图</translation>
    </message>
    <message>
        <source>Magic</source>
        <translation>魔数</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Message length</source>
        <translation>消息长度</translation>
    </message>
    <message>
        <source>Protocol version</source>
        <translation>协议版本</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>Fragment offset</source>
        <translation>分片偏移</translation>
    </message>
    <message>
        <source>Message id</source>
        <translation>消息 ID</translation>
    </message>
    <message>
        <source>Number of fragments</source>
        <translation>分片数</translation>
    </message>
    <message>
        <source>Fragment index</source>
        <translation>分片索引</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>纳秒</translation>
    </message>
    <message>
        <source>Scan counter</source>
        <translation>扫描计数器</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>结束时间</translation>
    </message>
    <message>
        <source>Spindle angle at the start</source>
        <translation>起始转轴角度</translation>
    </message>
    <message>
        <source>Spindle angle at the end</source>
        <translation>结束转轴角度</translation>
    </message>
    <message>
        <source>Intensities</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Laser to spindle</source>
        <translation>激光到转轴</translation>
    </message>
    <message>
        <source>Spindle to camera</source>
        <translation>转轴到相机</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>消息头</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>协议变体</translation>
    </message>
    <message>
        <source>Message version</source>
        <translation>消息版本</translation>
    </message>
    <message>
        <source>Further bytes</source>
        <translation>其余字节</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Unsupported</source>
        <translation>不支持</translation>
    </message>
    <message>
        <source>Unknown command</source>
        <translation>未知命令</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>异常</translation>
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
        <translation>CMV2000 黑白</translation>
    </message>
    <message>
        <source>CMV2000 colour</source>
        <translation>CMV2000 彩色</translation>
    </message>
    <message>
        <source>CMV4000 grey</source>
        <translation>CMV4000 黑白</translation>
    </message>
    <message>
        <source>CMV4000 colour</source>
        <translation>CMV4000 彩色</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>内置</translation>
    </message>
    <message>
        <source>External</source>
        <translation>外置</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>构建日期</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>硬件</translation>
    </message>
    <message>
        <source>Hardware magic</source>
        <translation>硬件魔数</translation>
    </message>
    <message>
        <source>FPGA DNA</source>
        <translation>FPGA DNA</translation>
    </message>
    <message>
        <source>Unit OK</source>
        <translation>设备正常</translation>
    </message>
    <message>
        <source>Laser OK</source>
        <translation>激光器正常</translation>
    </message>
    <message>
        <source>Motor OK</source>
        <translation>电机正常</translation>
    </message>
    <message>
        <source>Cameras OK</source>
        <translation>相机正常</translation>
    </message>
    <message>
        <source>Other flags</source>
        <translation>其他标志</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>运行时间</translation>
    </message>
    <message>
        <source>Power supply temperature</source>
        <translation>电源温度</translation>
    </message>
    <message>
        <source>Imager temperature</source>
        <translation>图像传感器温度</translation>
    </message>
    <message>
        <source>Right imager temperature</source>
        <translation>右图像传感器温度</translation>
    </message>
    <message>
        <source>Input voltage</source>
        <translation>输入电压</translation>
    </message>
    <message>
        <source>Input current</source>
        <translation>输入电流</translation>
    </message>
    <message>
        <source>FPGA power</source>
        <translation>FPGA 功耗</translation>
    </message>
    <message>
        <source>Logic power</source>
        <translation>逻辑电路功耗</translation>
    </message>
    <message>
        <source>Imager power</source>
        <translation>图像传感器功耗</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Number of boards</source>
        <translation>电路板数量</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>电路板</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>修订版本</translation>
    </message>
    <message>
        <source>Imager</source>
        <translation>图像传感器</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>镜头</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>焦距</translation>
    </message>
    <message>
        <source>F-number</source>
        <translation>光圈值</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>补光灯</translation>
    </message>
    <message>
        <source>Gear reduction</source>
        <translation>减速比</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>LED</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>占空比</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>闪光</translation>
    </message>
    <message>
        <source>MTU</source>
        <translation>MTU</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>接口</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>Netmask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Streams to change</source>
        <translation>要更改的数据流</translation>
    </message>
    <message>
        <source>New values</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Streams to change, high</source>
        <translation>要更改的数据流，高位</translation>
    </message>
    <message>
        <source>New values, high</source>
        <translation>新值，高位</translation>
    </message>
    <message>
        <source>Device info</source>
        <translation>设备信息</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健康状态</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Configuration result</source>
        <translation>配置结果</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Express</source>
        <translation>高速</translation>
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
        <translation>附件板</translation>
    </message>
    <message>
        <source>One packet</source>
        <translation>单个数据包</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Protection stop</source>
        <translation>保护性停机</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>描述符</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>同步</translation>
    </message>
    <message>
        <source>Packet size</source>
        <translation>数据包大小</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Firmware, minor</source>
        <translation>固件次版本号</translation>
    </message>
    <message>
        <source>Firmware, major</source>
        <translation>固件主版本号</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>错误代码</translation>
    </message>
    <message>
        <source>Standard sample time</source>
        <translation>标准采样时间</translation>
    </message>
    <message>
        <source>Express sample time</source>
        <translation>高速采样时间</translation>
    </message>
    <message>
        <source>Accepts PWM</source>
        <translation>支持 PWM</translation>
    </message>
    <message>
        <source>Number of modes</source>
        <translation>模式数量</translation>
    </message>
    <message>
        <source>Recommended mode</source>
        <translation>推荐模式</translation>
    </message>
    <message>
        <source>Motor speed limit</source>
        <translation>电机转速限值</translation>
    </message>
    <message>
        <source>Sample time</source>
        <translation>采样时间</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>Stream type</source>
        <translation>数据流类型</translation>
    </message>
    <message>
        <source>Preferred speed</source>
        <translation>首选转速</translation>
    </message>
    <message>
        <source>Preferred PWM</source>
        <translation>首选 PWM</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Lowest motor speed</source>
        <translation>最低电机转速</translation>
    </message>
    <message>
        <source>Highest motor speed</source>
        <translation>最高电机转速</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 地址</translation>
    </message>
    <message>
        <source>Mode name</source>
        <translation>模式名称</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>产品名称</translation>
    </message>
    <message>
        <source>IP settings</source>
        <translation>IP 设置</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>扫描模式</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Starts a revolution</source>
        <translation>新一圈起始</translation>
    </message>
    <message>
        <source>Cabins</source>
        <translation>Cabin</translation>
    </message>
    <message>
        <source>Device time</source>
        <translation>设备时间</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>CRC-32</source>
        <translation>CRC-32</translation>
    </message>
    <message>
        <source>Inverse of start</source>
        <translation>起始位取反</translation>
    </message>
    <message>
        <source>Quality (0 to 63)</source>
        <translation>质量（0 到 63）</translation>
    </message>
    <message>
        <source>Check bit</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Angle, clockwise</source>
        <translation>角度，顺时针</translation>
    </message>
    <message>
        <source>Checksum, low half</source>
        <translation>校验和低半部分</translation>
    </message>
    <message>
        <source>Checksum, high half</source>
        <translation>校验和高半部分</translation>
    </message>
    <message>
        <source>Start angle, clockwise</source>
        <translation>起始角度，顺时针</translation>
    </message>
    <message>
        <source>Starts the stream</source>
        <translation>数据流起始</translation>
    </message>
    <message>
        <source>First distance</source>
        <translation>第一距离</translation>
    </message>
    <message>
        <source>Second distance</source>
        <translation>第二距离</translation>
    </message>
    <message>
        <source>First angle correction</source>
        <translation>第一角度补偿</translation>
    </message>
    <message>
        <source>Second angle correction</source>
        <translation>第二角度补偿</translation>
    </message>
    <message>
        <source>Distance code</source>
        <translation>距离编码</translation>
    </message>
    <message>
        <source>First delta</source>
        <translation>第一差值</translation>
    </message>
    <message>
        <source>Second delta</source>
        <translation>第二差值</translation>
    </message>
    <message>
        <source>First quality</source>
        <translation>第一质量</translation>
    </message>
    <message>
        <source>Second quality</source>
        <translation>第二质量</translation>
    </message>
    <message>
        <source>Quality (0 to 255)</source>
        <translation>质量（0 到 255）</translation>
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
        <translation>偏移</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>坐标系</translation>
    </message>
    <message>
        <source>Number of fields</source>
        <translation>字段数</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Big-endian points</source>
        <translation>点为大端序</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>点大小</translation>
    </message>
    <message>
        <source>Row size</source>
        <translation>行大小</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>数据长度</translation>
    </message>
    <message>
        <source>Point data</source>
        <translation>点数据</translation>
    </message>
    <message>
        <source>All points valid</source>
        <translation>所有点均有效</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>已压缩</translation>
    </message>
    <message>
        <source>Inflated length</source>
        <translation>解压后长度</translation>
    </message>
    <message>
        <source>Compressed data</source>
        <translation>压缩数据</translation>
    </message>
    <message>
        <source>Checksum should be</source>
        <translation>校验和应为</translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation>点云</translation>
    </message>
    <message>
        <source>Request MAVLink settings</source>
        <translation>请求 MAVLink 设置</translation>
    </message>
    <message>
        <source>Request serial settings</source>
        <translation>请求串口设置</translation>
    </message>
    <message>
        <source>Request Ethernet settings</source>
        <translation>请求以太网设置</translation>
    </message>
    <message>
        <source>Request LiDAR type</source>
        <translation>请求激光雷达类型</translation>
    </message>
    <message>
        <source>MAVLink settings</source>
        <translation>MAVLink 设置</translation>
    </message>
    <message>
        <source>Serial settings</source>
        <translation>串口设置</translation>
    </message>
    <message>
        <source>Ethernet settings</source>
        <translation>以太网设置</translation>
    </message>
    <message>
        <source>LiDAR type</source>
        <translation>激光雷达类型</translation>
    </message>
    <message>
        <source>Set MAVLink</source>
        <translation>设置 MAVLink</translation>
    </message>
    <message>
        <source>Set serial</source>
        <translation>设置串口</translation>
    </message>
    <message>
        <source>Set Ethernet</source>
        <translation>设置以太网</translation>
    </message>
    <message>
        <source>Set LiDAR type</source>
        <translation>设置激光雷达类型</translation>
    </message>
    <message>
        <source>Restart odometry</source>
        <translation>重启里程计</translation>
    </message>
    <message>
        <source>Save PCD</source>
        <translation>保存 PCD</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>确认</translation>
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
        <translation>未知模式</translation>
    </message>
    <message>
        <source>w</source>
        <translation>w</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP 端口</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Time, seconds</source>
        <translation>时间，秒</translation>
    </message>
    <message>
        <source>Time, nanoseconds</source>
        <translation>时间，纳秒</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>姿态</translation>
    </message>
    <message>
        <source>Pose covariance</source>
        <translation>位姿协方差</translation>
    </message>
    <message>
        <source>Linear velocity</source>
        <translation>线速度</translation>
    </message>
    <message>
        <source>Angular velocity</source>
        <translation>角速度</translation>
    </message>
    <message>
        <source>Velocity covariance</source>
        <translation>速度协方差</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>保存文件</translation>
    </message>
    <message>
        <source>Clear the buffer</source>
        <translation>清空缓冲区</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>应答对象</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light, for sunlight</source>
        <translation>浅色，适合阳光下(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Different from the profile: %1.</source>
        <translation>与配置文件不同：%1。</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>已应用</translation>
    </message>
    <message>
        <source>Applied: %1.</source>
        <translation>已应用：%1。</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Acknowledged, but not read back: %1.</source>
        <translation>已确认，但未回读：%1。</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>失败：%1。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The link was lost, so these may or may not be applied: %1.</source>
        <translation>链路中断，无法确定以下设置是否已应用：%1。</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>未尝试</translation>
    </message>
    <message>
        <source>Not tried: %1.</source>
        <translation>未尝试：%1。</translation>
    </message>
    <message>
        <source>Travel speed</source>
        <translation>行驶速度</translation>
    </message>
    <message>
        <source>Date of manufacture</source>
        <translation>生产日期</translation>
    </message>
    <message>
        <source>List of points</source>
        <translation>点列表</translation>
    </message>
</context>
<context>
    <name>lidarscope::LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <extracomment>Keep the English word beside the translation, for someone who cannot read the language on show.</extracomment>
        <translation>语言 (&amp;Language)</translation>
    </message>
    <message>
        <source>Lidarscope will be in this language when you next start it.</source>
        <translation>下次启动时，Lidarscope 将使用此语言。</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
</context>
<context>
    <name>lidarscope::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>首页</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Add a device…</source>
        <translation>添加设备(&amp;A)…</translation>
    </message>
    <message>
        <source>On a serial port or the network</source>
        <translation>通过串口或网络连接</translation>
    </message>
    <message>
        <source>Set up &amp;WiFi over Bluetooth…</source>
        <translation>通过蓝牙配置 WiFi(&amp;W)…</translation>
    </message>
    <message>
        <source>Put a Feima scanner on your network</source>
        <translation>让 Feima 扫描仪加入您的网络</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>打开演示(&amp;D)</translation>
    </message>
    <message>
        <source>Emulated devices scan a building, with no hardware</source>
        <translation>模拟设备扫描一栋建筑，无需硬件</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>打开文件(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>打开文件</translation>
    </message>
    <message>
        <source>&amp;Close the tab</source>
        <translation>关闭标签页(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Lidarscope</source>
        <translation>关于 Lidarscope(&amp;A)</translation>
    </message>
    <message>
        <source>Lidarscope %1, on Qt %2</source>
        <translation>Lidarscope %1，基于 Qt %2</translation>
    </message>
    <message>
        <source>3D renderer: %1. %2</source>
        <translation>3D 渲染器：%1。%2</translation>
    </message>
    <message>
        <source>software</source>
        <translation>软件渲染</translation>
    </message>
    <message>
        <source>This program links QCustomPlot and Qt HTTP Server, so it is distributed under the GNU General Public License, version 3.</source>
        <translation>本程序链接了 QCustomPlot 和 Qt HTTP Server，因此按 GNU 通用公共许可证第 3 版分发。</translation>
    </message>
    <message>
        <source>About Lidarscope</source>
        <translation>关于 Lidarscope</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>关闭标签页</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>仍然关闭</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>仍然退出</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>全屏(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>A recording, capture, point cloud, log or raw dump</source>
        <translation>录制文件、抓包、点云、日志或原始数据</translation>
    </message>
</context>
<context>
    <name>lidarscope::MarkerPanel</name>
    <message>
        <source>Control points</source>
        <translation>控制点</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>At x %1, y %2, z %3 m.</source>
        <translation>位于 x %1，y %2，z %3 m。</translation>
    </message>
    <message>
        <source>Its position is not known, so it is not marked in 3D.</source>
        <translation>其位置未知，因此未在 3D 视图中标出。</translation>
    </message>
    <message>
        <source>There are no control points yet. They can be added while a job runs.</source>
        <translation>暂无控制点。可在作业进行时添加。</translation>
    </message>
</context>
<context>
    <name>lidarscope::MdnsPort</name>
    <message>
        <source>No network interface has an IPv4 address.</source>
        <translation>没有网络接口具有 IPv4 地址。</translation>
    </message>
    <message>
        <source>Join the network that the device is on.</source>
        <translation>请加入设备所在的网络。</translation>
    </message>
    <message>
        <source>mDNS cannot be used on %1: %2.</source>
        <translation>无法在 %1 上使用 mDNS：%2。</translation>
    </message>
    <message>
        <source>A firewall or a privacy setting may forbid it.</source>
        <translation>可能被防火墙或隐私设置禁止。</translation>
    </message>
    <message>
        <source>Type the device&apos;s address instead.</source>
        <translation>请改为输入设备的地址。</translation>
    </message>
    <message>
        <source>This computer does not send the search for devices: %1.</source>
        <translation>本机无法发出设备搜索请求：%1。</translation>
    </message>
</context>
<context>
    <name>lidarscope::MeasurementSource</name>
    <message>
        <source>This computer&apos;s clock has jumped by %1 s. It was set, or the computer slept.</source>
        <translation>本机时钟跳变了 %1 秒。时钟被调整过，或计算机曾休眠。</translation>
    </message>
</context>
<context>
    <name>lidarscope::NetworkPage</name>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>频段</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>安全性</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>刷新</translation>
    </message>
    <message>
        <source>Switch to it</source>
        <translation>切换到此网络</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>忘记</translation>
    </message>
    <message>
        <source>Networks in range</source>
        <translation>附近的网络</translation>
    </message>
    <message>
        <source>Saved networks</source>
        <translation>已保存的网络</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>WiFi status</source>
        <translation>WiFi 状态</translation>
    </message>
    <message>
        <source>Networks that the scanner hears</source>
        <translation>扫描仪搜到的网络</translation>
    </message>
    <message>
        <source>Pick one, or type a hidden one</source>
        <translation>选择一个，或输入隐藏网络的名称</translation>
    </message>
    <message>
        <source>Empty for an open network</source>
        <translation>开放网络请留空</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>密码(&amp;P)</translation>
    </message>
    <message>
        <source>The scanner has no saved network.</source>
        <translation>扫描仪没有已保存的网络。</translation>
    </message>
    <message>
        <source>Save on the scanner</source>
        <translation>保存到扫描仪</translation>
    </message>
    <message>
        <source>Have the scanner keep this list when it is switched off</source>
        <translation>让扫描仪关机后仍保留此列表</translation>
    </message>
    <message>
        <source>Hidden network</source>
        <translation>隐藏的网络</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>No network is listed.</source>
        <translation>列表中没有网络。</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用中</translation>
    </message>
</context>
<context>
    <name>lidarscope::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
</context>
<context>
    <name>lidarscope::PacketListModel</name>
    <message>
        <source>← in</source>
        <translation>← 收</translation>
    </message>
    <message>
        <source>→ out</source>
        <translation>→ 发</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>错误</translation>
    </message>
</context>
<context>
    <name>lidarscope::PanelLayout</name>
    <message>
        <source>&amp;Side panel</source>
        <translation>侧边栏(&amp;S)</translation>
    </message>
    <message>
        <source>Packet &amp;inspector</source>
        <translation>数据包分析器(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
</context>
<context>
    <name>lidarscope::ProfileDialog</name>
    <message>
        <source>Profiles</source>
        <translation>配置文件</translation>
    </message>
    <message>
        <source>All open &amp;devices of this kind (%1)</source>
        <translation>所有已打开的同类设备（%1）(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用(&amp;A)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>配置文件 %1</translation>
    </message>
    <message>
        <source>The profile beside the device</source>
        <translation>配置文件与设备的对比</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>In the profile</source>
        <translation>配置文件中</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>设备上</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>设备未连接。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Writing, and reading back…</source>
        <translation>正在写入并回读…</translation>
    </message>
    <message>
        <source>The list shows the result for each device.</source>
        <translation>列表显示每台设备的结果。</translation>
    </message>
    <message>
        <source>The device was closed while it was being written to.</source>
        <translation>设备在写入过程中被关闭。</translation>
    </message>
</context>
<context>
    <name>lidarscope::ReadingPlot</name>
    <message>
        <source>Readings to plot</source>
        <translation>要绘制的读数</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>显示时长</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>最近 1 分钟</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>最近 10 分钟</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>最近 1 小时</translation>
    </message>
    <message>
        <source>The device has reported no readings yet.</source>
        <translation>设备尚未报告任何读数。</translation>
    </message>
    <message>
        <source>Tick a reading to plot it.</source>
        <translation>勾选读数即可绘制曲线。</translation>
    </message>
</context>
<context>
    <name>lidarscope::RecordingControls</name>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Save the last minutes</source>
        <translation>保存最近几分钟</translation>
    </message>
    <message>
        <source>Stop recording to %1</source>
        <translation>停止录制到 %1</translation>
    </message>
    <message>
        <source>Recorded %1 (%2) to %3.</source>
        <translation>已录制 %1（%2）到 %3。</translation>
    </message>
    <message>
        <source>Saved the last minutes to %1.</source>
        <translation>最近几分钟已保存到 %1。</translation>
    </message>
    <message>
        <source>Save the &amp;last minutes…</source>
        <translation>保存最近几分钟(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>录制(&amp;R)…</translation>
    </message>
    <message>
        <source>Record everything that the device sends and is sent</source>
        <translation>录制设备收发的全部数据</translation>
    </message>
    <message>
        <source>Stop &amp;recording</source>
        <translation>停止录制(&amp;R)</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录制文件</translation>
    </message>
    <message>
        <source>Save the last minutes: the latest packets, and the events among them</source>
        <translation>保存最近几分钟：最新的数据包及其间的事件</translation>
    </message>
</context>
<context>
    <name>lidarscope::ReplayBar</name>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>单步</translation>
    </message>
    <message>
        <source>Go on to the next scan, cloud or image</source>
        <translation>前进到下一帧扫描、点云或图像</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Opening the recording</source>
        <translation>正在打开录制文件</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Play or pause the recording</source>
        <translation>播放或暂停录制文件</translation>
    </message>
    <message>
        <source>Start again at the end</source>
        <translation>结束后从头开始</translation>
    </message>
</context>
<context>
    <name>lidarscope::Ruler</name>
    <message>
        <source>Ruler</source>
        <translation>测距</translation>
    </message>
    <message>
        <source>Measure between two clicks (M)</source>
        <translation>测量两次单击之间的距离（M）</translation>
    </message>
    <message>
        <source>Click the first point.</source>
        <translation>请单击第一个点。</translation>
    </message>
    <message>
        <source>Click the second point.</source>
        <translation>请单击第二个点。</translation>
    </message>
    <message>
        <source>Distance %1 m</source>
        <translation>距离 %1 m</translation>
    </message>
    <message>
        <source>Distance %1 m (horizontal %2 m, vertical %3 m)</source>
        <translation>距离 %1 m（水平 %2 m，垂直 %3 m）</translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanPlot</name>
    <message>
        <source>2D scan</source>
        <translation>2D 扫描</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1，%2 m</translation>
    </message>
    <message>
        <source>Sample at %1, intensity %2</source>
        <translation>采样点位于 %1，强度 %2</translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanView</name>
    <message>
        <source>No scan yet</source>
        <translation>暂无扫描</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全览</translation>
    </message>
    <message>
        <source>Show the whole scan (F). Drag to pan, and scroll to zoom. Click a point to see its packet.</source>
        <translation>显示整个扫描（F）。拖动可平移，滚动可缩放。单击点可查看其数据包。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln return(s) of %1 samples</source>
        <translation>
            <numerusform>%1 个采样点中 %Ln 个有回波</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ScannerPage</name>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>重新搜索</translation>
    </message>
    <message>
        <source>Scanners in range</source>
        <translation>附近的扫描仪</translation>
    </message>
    <message>
        <source>Switch the scanner on, close the vendor&apos;s app, and pick the serial number that is on the scanner&apos;s label.</source>
        <translation>请打开扫描仪，关闭厂商的应用，然后选择扫描仪标签上的序列号。</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>扫描仪</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>No scanner has been found.</source>
        <translation>未找到扫描仪。</translation>
    </message>
</context>
<context>
    <name>lidarscope::SerialLink</name>
    <message>
        <source>There is no serial port at %1.</source>
        <translation>串口 %1 不存在。</translation>
    </message>
    <message>
        <source>The device is unplugged, or has another port name.</source>
        <translation>设备未插入，或串口名称不同。</translation>
    </message>
    <message>
        <source>Plug it in, or choose another port.</source>
        <translation>请插入设备，或选择其他串口。</translation>
    </message>
    <message>
        <source>You have no permission to open %1.</source>
        <translation>没有打开 %1 的权限。</translation>
    </message>
    <message>
        <source>Join the group that owns it (%1) and log in again, or add a udev rule. In a container, grant access to the device.</source>
        <translation>请加入其所属的用户组（%1）后重新登录，或添加 udev 规则。在容器中，请授予对该设备的访问权限。</translation>
    </message>
    <message>
        <source>%1 is busy.</source>
        <translation>%1 被占用。</translation>
    </message>
    <message>
        <source>Another program or tab has it open.</source>
        <translation>其他程序或标签页已打开它。</translation>
    </message>
    <message>
        <source>Close it there.</source>
        <translation>请在那里将其关闭。</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2.</source>
        <translation>%1 无法用作串口：%2。</translation>
    </message>
    <message>
        <source>Choose another port.</source>
        <translation>请选择其他串口。</translation>
    </message>
    <message>
        <source>The port %1 takes no more data.</source>
        <translation>串口 %1 不再接收数据。</translation>
    </message>
    <message>
        <source>Its driver or the adapter has hung.</source>
        <translation>其驱动程序或适配器已卡死。</translation>
    </message>
    <message>
        <source>Unplug it and plug it back in.</source>
        <translation>请拔出后重新插入。</translation>
    </message>
</context>
<context>
    <name>lidarscope::ServiceAnnouncer</name>
    <message>
        <source>The name of an mDNS service must take 1 to %1 bytes.</source>
        <translation>mDNS 服务的名称必须为 1 到 %1 字节。</translation>
    </message>
    <message>
        <source>Another program keeps the mDNS port, UDP %1, to itself.</source>
        <translation>其他程序独占了 mDNS 端口 UDP %1。</translation>
    </message>
    <message>
        <source>The service cannot be announced.</source>
        <translation>无法通告该服务。</translation>
    </message>
    <message>
        <source>Its address is not the IPv4 address of an interface that carries multicast.</source>
        <translation>其地址不是支持组播的网络接口的 IPv4 地址。</translation>
    </message>
    <message>
        <source>Listen on such an address, or on 0.0.0.0.</source>
        <translation>请监听这样的地址或 0.0.0.0。</translation>
    </message>
</context>
<context>
    <name>lidarscope::Session</name>
    <message>
        <source>This is a file already.</source>
        <translation>这已经是文件了。</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>设备未连接。</translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingEditor</name>
    <message>
        <source>From %1 to %2.</source>
        <translation>%1 到 %2。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>不显示</translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingsForm</name>
    <message>
        <source>Revert</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Settings appear here once a device has answered.</source>
        <translation>设备应答后，设置会显示在这里。</translation>
    </message>
    <message>
        <source>Changed from %1</source>
        <translation>原值为 %1</translation>
    </message>
    <message>
        <source>Writing, and reading back…</source>
        <translation>正在写入并回读…</translation>
    </message>
    <message>
        <source>Applied, and read back from the device.</source>
        <translation>已应用，并已从设备回读确认。</translation>
    </message>
    <message>
        <source>Bring back the values that the device holds</source>
        <translation>恢复为设备上的值</translation>
    </message>
    <message>
        <source>Write the changes to the device, and read them back (%1)</source>
        <translation>将更改写入设备并回读（%1）</translation>
    </message>
    <message numerus="yes">
        <source>● %n changed</source>
        <translation>
            <numerusform>● 已更改 %n 项</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Tab moves between controls, and Space presses one. The commands of a device or a recording are listed once one is open.</source>
        <translation>按 Tab 键在控件间移动，按空格键触发控件。打开设备或录制文件后，会列出它们的命令。</translation>
    </message>
</context>
<context>
    <name>lidarscope::SliceBar</name>
    <message>
        <source>Slice height</source>
        <translation>切片高度</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
</context>
<context>
    <name>lidarscope::StartPage</name>
    <message>
        <source>Devices and files that you open are listed here.</source>
        <translation>打开过的设备和文件会列在这里。</translation>
    </message>
    <message>
        <source>Recent devices and files</source>
        <translation>最近的设备和文件</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
</context>
<context>
    <name>lidarscope::StatusHeader</name>
    <message>
        <source>%1 baud</source>
        <translation>波特率 %1</translation>
    </message>
    <message>
        <source>firmware %1</source>
        <translation>固件 %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>来自文件</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健康状态</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>数据包</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>损坏</translation>
    </message>
    <message>
        <source>Packets that failed their checks</source>
        <translation>未通过校验的数据包</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Bytes that belonged to no packet</source>
        <translation>不属于任何数据包的字节</translation>
    </message>
</context>
<context>
    <name>lidarscope::Text</name>
    <message>
        <source>An argument is missing.</source>
        <translation>缺少参数。</translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation>参数过多。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE.</source>
        <translation>“%1”不符合 KEY=VALUE 格式。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>输出 JSON。</translation>
    </message>
    <message>
        <source>Go ahead even if it destroys something or cuts the link.</source>
        <translation>即使会破坏数据或中断链路也继续执行。</translation>
    </message>
    <message>
        <source>The kind of device that a raw dump is from. Without it, the kind is detected.</source>
        <translation>原始数据来自哪种设备。不指定则自动识别。</translation>
    </message>
    <message>
        <source>Read a live device for so many seconds from its first data, not until Ctrl-C.</source>
        <translation>从收到首批数据起读取设备指定秒数，而不是直到按 Ctrl-C。</translation>
    </message>
    <message>
        <source>Nothing was changed. Add --yes to go ahead.</source>
        <translation>未做任何更改。加上 --yes 可继续执行。</translation>
    </message>
    <message>
        <source>The device does not keep %1, so it lasts only as long as this command.</source>
        <translation>设备不保存 %1，因此它仅在本命令运行期间有效。</translation>
    </message>
    <message>
        <source>The filter cannot be read.</source>
        <translation>无法解析过滤器。</translation>
    </message>
    <message>
        <source>A point cloud file has no packets to decode.</source>
        <translation>点云文件中没有可解码的数据包。</translation>
    </message>
    <message>
        <source>Use info or export.</source>
        <translation>请使用 info 或 export。</translation>
    </message>
    <message>
        <source>Use export for its points.</source>
        <translation>请用 export 获取它的点。</translation>
    </message>
    <message>
        <source>Print the samples as CSV, in the device&apos;s own units and order.</source>
        <translation>按设备自身的单位和顺序，以 CSV 输出采样点。</translation>
    </message>
    <message>
        <source>Print only the packets that match, as in &quot;type == odometry &amp;&amp; position.x &gt; 2&quot;.</source>
        <translation>只输出匹配的数据包，例如“type == odometry &amp;&amp; position.x &gt; 2”。</translation>
    </message>
    <message>
        <source>Print every packet as a line of JSON.</source>
        <translation>将每个数据包输出为一行 JSON。</translation>
    </message>
    <message>
        <source>There is no serial port, and no device has announced itself on the network.</source>
        <translation>没有串口，网络上也没有设备发出通告。</translation>
    </message>
    <message>
        <source>Listen for so many seconds, not 3.</source>
        <translation>监听的秒数，默认为 3。</translation>
    </message>
    <message>
        <source>List serial ports, and devices that announce themselves on the network.</source>
        <translation>列出串口以及在网络上发出通告的设备。</translation>
    </message>
    <message>
        <source>This device has no action &quot;%1&quot;.</source>
        <translation>此设备没有“%1”操作。</translation>
    </message>
    <message>
        <source>Leave it out to list those that it has.</source>
        <translation>省略它即可列出可用的操作。</translation>
    </message>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation>未发送任何内容。加上 --yes 可继续执行。</translation>
    </message>
    <message>
        <source>Run an action on a device, or list its actions.</source>
        <translation>在设备上执行操作，或列出其操作。</translation>
    </message>
    <message>
        <source>Give either --listen HOST:PORT or --pty.</source>
        <translation>请指定 --listen HOST:PORT 或 --pty 之一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no kind of device.</source>
        <translation>“%1”不是设备类型。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not end in a port from 0 to 65535.</source>
        <translation>“%1”的末尾不是 0 到 65535 的端口号。</translation>
    </message>
    <message>
        <source>Serve on a socket. HOST defaults to loopback, and port 0 picks a free one.</source>
        <translation>在套接字上提供服务。HOST 默认为环回地址，端口 0 表示任选空闲端口。</translation>
    </message>
    <message>
        <source>Serve on a pseudo-terminal.</source>
        <translation>在伪终端上提供服务。</translation>
    </message>
    <message>
        <source>Announce it by mDNS, on the interfaces where it listens.</source>
        <translation>在所监听的网络接口上通过 mDNS 发出通告。</translation>
    </message>
    <message>
        <source>Play this data in place of the generated building.</source>
        <translation>播放这些数据，代替生成的建筑。</translation>
    </message>
    <message>
        <source>Show this fault. May be repeated.</source>
        <translation>模拟此故障。可多次指定。</translation>
    </message>
    <message>
        <source>List the faults of this kind.</source>
        <translation>列出此类设备的故障。</translation>
    </message>
    <message>
        <source>Set an option of the emulator, such as its model. May be repeated.</source>
        <translation>设置模拟器的选项，例如型号。可多次指定。</translation>
    </message>
    <message>
        <source>Act as a device: print its address, then serve until Ctrl-C.</source>
        <translation>模拟一台设备：输出其地址，然后提供服务直到按 Ctrl-C。</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>请用 -o 指定要写入的文件。</translation>
    </message>
    <message>
        <source>--frame takes auto, world or sensor.</source>
        <translation>--frame 的取值为 auto、world 或 sensor。</translation>
    </message>
    <message>
        <source>Reading until Ctrl-C.</source>
        <translation>正在读取，按 Ctrl-C 结束。</translation>
    </message>
    <message>
        <source>Exported %1%.</source>
        <translation>已导出 %1%。</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>导出已取消，未写入文件。</translation>
    </message>
    <message>
        <source>The file to write. Its extension gives the format: .ply, .pcd, .las or .csv for points, .tum for the trajectory, .png for images, .mcap for all.</source>
        <translation>要写入的文件。扩展名决定格式：点用 .ply、.pcd、.las 或 .csv，轨迹用 .tum，图像用 .png，全部数据用 .mcap。</translation>
    </message>
    <message>
        <source>Keep one point in each cube with an edge of so many metres.</source>
        <translation>在边长为指定米数的每个立方体中保留一个点。</translation>
    </message>
    <message>
        <source>Take the points as being in the world or the sensor frame, whatever the device says.</source>
        <translation>无论设备如何声明，都将点视为位于世界坐标系或传感器坐标系。</translation>
    </message>
    <message>
        <source>Write the points, trajectory or images to a file.</source>
        <translation>将点、轨迹或图像写入文件。</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>已中断。</translation>
    </message>
    <message>
        <source>Identify a device or a file.</source>
        <translation>识别设备或文件。</translation>
    </message>
    <message>
        <source>Usage: lidarscope-cli COMMAND [ARGUMENTS]</source>
        <translation>用法：lidarscope-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A SOURCE is a file, or one of:</source>
        <translation>SOURCE 可以是文件，或以下之一：</translation>
    </message>
    <message>
        <source>lidarscope-cli COMMAND --help tells more.</source>
        <translation>详见 lidarscope-cli COMMAND --help。</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>没有“%1”命令。</translation>
    </message>
    <message>
        <source>The output could not be written whole.</source>
        <translation>输出未能完整写入。</translation>
    </message>
    <message>
        <source>Recording until Ctrl-C.</source>
        <translation>正在录制，按 Ctrl-C 结束。</translation>
    </message>
    <message>
        <source>Wrote %1 to %2.</source>
        <translation>已将 %1 写入 %2。</translation>
    </message>
    <message>
        <source>The pcapng file to write.</source>
        <translation>要写入的 pcapng 文件。</translation>
    </message>
    <message>
        <source>Start a device and record its traffic, both ways.</source>
        <translation>启动设备并录制其双向通信。</translation>
    </message>
    <message>
        <source>%1 is a file, and this command needs a device.</source>
        <translation>%1 是文件，而此命令需要设备。</translation>
    </message>
    <message>
        <source>The device answers, but has sent no measurements.</source>
        <translation>设备有应答，但未发送测量数据。</translation>
    </message>
    <message>
        <source>Searching over Bluetooth…</source>
        <translation>正在通过蓝牙搜索…</translation>
    </message>
    <message>
        <source>No scanner was found. Switch it on, move closer, and close the vendor&apos;s app.</source>
        <translation>未找到扫描仪。请将其开机、靠近一些，并关闭厂商的应用。</translation>
    </message>
    <message>
        <source>No device says that it is a scanner. Look for its serial number among these.</source>
        <translation>没有设备表明自己是扫描仪。请在这些设备中查找其序列号。</translation>
    </message>
    <message>
        <source>not heard</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>(hidden)</source>
        <translation>（隐藏）</translation>
    </message>
    <message>
        <source>Joining &quot;%1&quot;…</source>
        <translation>正在加入“%1”…</translation>
    </message>
    <message>
        <source>To do that, add --alternative.</source>
        <translation>为此请加上 --alternative。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the id of a saved network.</source>
        <translation>“%1”不是已保存网络的 ID。</translation>
    </message>
    <message>
        <source>&quot;wifi saved&quot; lists the ids.</source>
        <translation>“wifi saved”可列出这些 ID。</translation>
    </message>
    <message>
        <source>Password (empty for an open network):</source>
        <translation>密码（开放网络请留空）：</translation>
    </message>
    <message>
        <source>Use one of:</source>
        <translation>请使用以下之一：</translation>
    </message>
    <message>
        <source>Also list Bluetooth devices that do not say they are scanners.</source>
        <translation>同时列出未表明自己是扫描仪的蓝牙设备。</translation>
    </message>
    <message>
        <source>Send the credentials to characteristic 6a05, not 6a04.</source>
        <translation>将凭据发送到特征 6a05，而不是 6a04。</translation>
    </message>
    <message>
        <source>Search for devices (10), or wait for a join (30), for so many seconds.</source>
        <translation>搜索设备（10）或等待加入网络（30）的秒数。</translation>
    </message>
    <message>
        <source>Put a Feima scanner on WiFi over Bluetooth.</source>
        <translation>通过蓝牙为 Feima 扫描仪配置 WiFi。</translation>
    </message>
    <message>
        <source>Points, PLY</source>
        <translation>点云，PLY</translation>
    </message>
    <message>
        <source>Points, PCD</source>
        <translation>点云，PCD</translation>
    </message>
    <message>
        <source>Points, LAS 1.4</source>
        <translation>点云，LAS 1.4</translation>
    </message>
    <message>
        <source>Points, CSV</source>
        <translation>点云，CSV</translation>
    </message>
    <message>
        <source>ROS 2 messages, MCAP</source>
        <translation>ROS 2 消息，MCAP</translation>
    </message>
    <message>
        <source>Trajectory, TUM</source>
        <translation>轨迹，TUM</translation>
    </message>
    <message>
        <source>Camera images, PNG</source>
        <translation>相机图像，PNG</translation>
    </message>
    <message>
        <source>The name %1 does not say which format to write.</source>
        <translation>无法从文件名 %1 判断要写入的格式。</translation>
    </message>
    <message>
        <source>End it in one of: %1.</source>
        <translation>请使用以下扩展名之一：%1。</translation>
    </message>
    <message>
        <source>%1 is the source, and would be overwritten.</source>
        <translation>%1 是数据源，导出会将其覆盖。</translation>
    </message>
    <message>
        <source>More than %1 voxels are filled, which is the limit.</source>
        <translation>已占用的体素超过上限 %1 个。</translation>
    </message>
    <message>
        <source>Give a larger --voxel, or none.</source>
        <translation>请增大 --voxel 或将其省略。</translation>
    </message>
    <message>
        <source>The source gave no points, so no file was written.</source>
        <translation>数据源没有提供点，因此未写入文件。</translation>
    </message>
    <message numerus="yes">
        <source>%1 of them lie so far from the first ones that they lost their millimetres; CSV would keep those.</source>
        <translation>
            <numerusform>其中 %1 个点离最初的点太远，丢失了毫米级精度；CSV 可以保留该精度。</numerusform>
        </translation>
    </message>
    <message>
        <source>The source gave no poses, so no file was written.</source>
        <translation>数据源没有提供位姿，因此未写入文件。</translation>
    </message>
    <message>
        <source>The source gave no images, so no file was written.</source>
        <translation>数据源没有提供图像，因此未写入文件。</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>The source gave no measurements, so no file was written.</source>
        <translation>数据源没有提供测量数据，因此未写入文件。</translation>
    </message>
    <message>
        <source>%1 demo</source>
        <translation>%1 演示</translation>
    </message>
    <message>
        <source>Set up and troubleshoot LiDAR and SLAM devices. Nothing is sent until you open one.</source>
        <translation>配置激光雷达和 SLAM 设备并排查故障。打开设备之前不会发送任何数据。</translation>
    </message>
    <message>
        <source>There is no translation for the language &quot;%1&quot;.</source>
        <translation>没有“%1”语言的翻译。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>可选项：%1。</translation>
    </message>
    <message>
        <source>Set up and troubleshoot LiDAR and SLAM devices.</source>
        <translation>配置激光雷达和 SLAM 设备并排查故障。</translation>
    </message>
    <message>
        <source>A device&apos;s address, or a file. Each opens in a tab.</source>
        <translation>设备地址或文件。每一项在一个标签页中打开。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Open an emulated device of each kind.</source>
        <translation>每种类型各打开一台模拟设备。</translation>
    </message>
    <message>
        <source>The kind of device that raw dumps are from. Without it, the kind is detected.</source>
        <translation>原始数据来自哪种设备。不指定则自动识别。</translation>
    </message>
    <message>
        <source>What draws the 3D view: auto, qt3d or software.</source>
        <translation>3D 视图的渲染器：auto、qt3d 或 software。</translation>
    </message>
    <message>
        <source>Save a picture of the window, and exit.</source>
        <translation>保存窗口截图后退出。</translation>
    </message>
    <message>
        <source>Wait so long before the screenshot.</source>
        <translation>截图前等待的时间。</translation>
    </message>
    <message>
        <source>--renderer takes auto, qt3d or software.</source>
        <translation>--renderer 的取值为 auto、qt3d 或 software。</translation>
    </message>
    <message>
        <source>The screenshot cannot be written to %1.</source>
        <translation>无法将截图写入 %1。</translation>
    </message>
    <message>
        <source>%1 is a port or a pipe, not a file.</source>
        <translation>%1 是端口或管道，不是文件。</translation>
    </message>
    <message>
        <source>The start of %1 is not the output of any device that Lidarscope knows.</source>
        <translation>%1 的开头不是 Lidarscope 已知的任何设备的输出。</translation>
    </message>
    <message>
        <source>If it is, name its kind with --protocol.</source>
        <translation>如果确实是，请用 --protocol 指定其类型。</translation>
    </message>
    <message>
        <source>The %1 emulator has no fault &quot;%2&quot;.</source>
        <translation>%1 模拟器没有“%2”故障。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host with a port from 1 to 65535.</source>
        <translation>“%1”不是带有 1 到 65535 端口号的主机。</translation>
    </message>
    <message>
        <source>Write it as %1://HOST:PORT.</source>
        <translation>请写作 %1://HOST:PORT。</translation>
    </message>
    <message>
        <source>No kind of device has addresses that start with %1://.</source>
        <translation>没有哪种设备的地址以 %1:// 开头。</translation>
    </message>
    <message>
        <source>The address names no serial port.</source>
        <translation>地址中没有指定串口。</translation>
    </message>
    <message>
        <source>Write it as %1:/dev/ttyUSB0 or %1:COM3.</source>
        <translation>请写作 %1:/dev/ttyUSB0 或 %1:COM3。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>正在读取文件</translation>
    </message>
    <message>
        <source>The file holds no points.</source>
        <translation>文件中没有点。</translation>
    </message>
    <message>
        <source>Lidarscope cannot tell what the device will do with these bytes. They may change or erase something.</source>
        <translation>Lidarscope 无法判断设备收到这些字节后会做什么。它们可能更改或擦除某些内容。</translation>
    </message>
    <message>
        <source>It takes a whole number from %1 to %2.</source>
        <translation>取值为 %1 到 %2 的整数。</translation>
    </message>
    <message>
        <source>It takes a number from %1 to %2.</source>
        <translation>取值为 %1 到 %2 的数字。</translation>
    </message>
    <message>
        <source>It takes one of: %1.</source>
        <translation>取值为以下之一：%1。</translation>
    </message>
    <message>
        <source>It takes true or false.</source>
        <translation>取值为 true 或 false。</translation>
    </message>
    <message>
        <source>It takes at most %1 characters.</source>
        <translation>最多 %1 个字符。</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>%1 无法更改。</translation>
    </message>
    <message>
        <source>%1 cannot be that.</source>
        <translation>%1 不能取该值。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;.</source>
        <translation>%1 不能为“%2”。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; here.</source>
        <translation>这里没有“%1”。</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1 需要 %2 的值。</translation>
    </message>
    <message>
        <source>Too many requests are waiting for the device.</source>
        <translation>等待设备处理的请求过多。</translation>
    </message>
    <message>
        <source>Wait for them to finish, then try again.</source>
        <translation>请等它们完成后再试。</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translation>传输中</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>无法连通</translation>
    </message>
    <message>
        <source>End of file</source>
        <translation>文件结束</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>未报告</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message numerus="yes">
        <source>List of %n</source>
        <translation>
            <numerusform>列表，共 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>There is no file at %1.</source>
        <translation>文件 %1 不存在。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>%1 is a device, not a file.</source>
        <translation>%1 是设备，不是文件。</translation>
    </message>
    <message>
        <source>For a serial port, put the kind of device first, as in KIND:%1.</source>
        <translation>若是串口，请在前面加上设备类型，如 KIND:%1。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB for this kind of file.</source>
        <translation>%1 超过了此类文件 %2 MiB 的上限。</translation>
    </message>
    <message>
        <source>This is more than %1 characters of hex.</source>
        <translation>十六进制字符超过 %1 个。</translation>
    </message>
    <message>
        <source>Open it as a file instead.</source>
        <translation>请改为以文件方式打开。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex.</source>
        <translation>“%1”不是十六进制。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an odd number of digits.</source>
        <translation>“%1”的位数是奇数。</translation>
    </message>
    <message>
        <source>Each byte takes two.</source>
        <translation>每个字节需要两位。</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n B</source>
        <translation>
            <numerusform>已跳过 %n B</numerusform>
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
        <translation>开放</translation>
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
        <translation>企业级</translation>
    </message>
    <message>
        <source>Not on any network.</source>
        <translation>未加入任何网络。</translation>
    </message>
    <message>
        <source>Looking for a network.</source>
        <translation>正在查找网络。</translation>
    </message>
    <message>
        <source>Contacting the access point.</source>
        <translation>正在联系接入点。</translation>
    </message>
    <message>
        <source>Checking the password.</source>
        <translation>正在验证密码。</translation>
    </message>
    <message>
        <source>On &quot;%1&quot;, waiting for an address.</source>
        <translation>已加入“%1”，正在等待地址。</translation>
    </message>
    <message>
        <source>On &quot;%1&quot; with the address %2.</source>
        <translation>已加入“%1”，地址为 %2。</translation>
    </message>
    <message>
        <source>The DNS message is cut short.</source>
        <translation>DNS 消息被截断。</translation>
    </message>
    <message>
        <source>A DNS name has a label of an unknown kind.</source>
        <translation>DNS 名称中含有未知类型的标签。</translation>
    </message>
    <message>
        <source>The pointers of a DNS name form a loop.</source>
        <translation>DNS 名称的指针形成了循环。</translation>
    </message>
    <message>
        <source>A DNS name is too long.</source>
        <translation>DNS 名称过长。</translation>
    </message>
    <message>
        <source>The DNS message is too long.</source>
        <translation>DNS 消息过长。</translation>
    </message>
    <message>
        <source>The DNS message is neither a plain question nor an answer.</source>
        <translation>DNS 消息既不是普通查询，也不是应答。</translation>
    </message>
    <message>
        <source>Sends nothing at all.</source>
        <translation>不发送任何数据。</translation>
    </message>
    <message>
        <source>Puts random bytes between some measurements.</source>
        <translation>在部分测量数据之间插入随机字节。</translation>
    </message>
    <message>
        <source>Changes a byte in some measurements.</source>
        <translation>改变部分测量数据中的一个字节。</translation>
    </message>
    <message>
        <source>Loses the last bytes of some measurements.</source>
        <translation>丢失部分测量数据末尾的字节。</translation>
    </message>
    <message>
        <source>The emulator cannot listen on %1, port %2: %3.</source>
        <translation>模拟器无法监听 %1 的端口 %2：%3。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>“%1”不是 IP 地址。</translation>
    </message>
    <message>
        <source>Give an address of this computer, or none for loopback.</source>
        <translation>请指定本机的地址，或留空以使用环回地址。</translation>
    </message>
    <message>
        <source>%1 holds no points.</source>
        <translation>%1 中没有点。</translation>
    </message>
    <message>
        <source>No pseudo-terminal could be opened: %1.</source>
        <translation>无法打开伪终端：%1。</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals.</source>
        <translation>此系统没有伪终端。</translation>
    </message>
    <message>
        <source>Use --listen instead.</source>
        <translation>请改用 --listen。</translation>
    </message>
    <message>
        <source>The scanner has accepted the request.</source>
        <translation>扫描仪已接受请求。</translation>
    </message>
    <message>
        <source>The scanner answered: %1</source>
        <translation>扫描仪应答：%1</translation>
    </message>
    <message>
        <source>Packets can be sent only over the WebSocket.</source>
        <translation>只能通过 WebSocket 发送数据包。</translation>
    </message>
    <message>
        <source>The streams take no commands, and HTTP is open only during an action.</source>
        <translation>数据流不接受命令，而 HTTP 仅在执行操作时打开。</translation>
    </message>
    <message>
        <source>This tells the scanner: %1.</source>
        <translation>这会指示扫描仪：%1。</translation>
    </message>
    <message>
        <source>Request id</source>
        <translation>请求 ID</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>静态</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>时间 %1</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>点 %1</translation>
    </message>
    <message>
        <source>Warming up, for at most %1 s more</source>
        <translation>正在预热，最多还需 %1 s</translation>
    </message>
    <message>
        <source>Warming up</source>
        <translation>正在预热</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>正在建图</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Optimising the map</source>
        <translation>正在优化地图</translation>
    </message>
    <message>
        <source>Saving the map</source>
        <translation>正在保存地图</translation>
    </message>
    <message>
        <source>Ending the job</source>
        <translation>正在结束作业</translation>
    </message>
    <message>
        <source>Do not power off yet.</source>
        <translation>请暂勿关机。</translation>
    </message>
    <message>
        <source>The job has ended, but this scanner does not say when it has saved it.</source>
        <translation>作业已结束，但此扫描仪不会报告何时保存完毕。</translation>
    </message>
    <message>
        <source>Wait until the scanner itself shows that it is on standby.</source>
        <translation>请等到扫描仪自身显示已进入待机。</translation>
    </message>
    <message>
        <source>The scanner is still saving the job.</source>
        <translation>扫描仪仍在保存作业。</translation>
    </message>
    <message>
        <source>Wait until it has finished, or the survey may be lost.</source>
        <translation>请等待保存完毕，否则测量成果可能丢失。</translation>
    </message>
    <message>
        <source>The job is saved. The scanner may be powered off.</source>
        <translation>作业已保存，可以关闭扫描仪。</translation>
    </message>
    <message>
        <source>The scanner reports that mapping has failed.</source>
        <translation>扫描仪报告建图失败。</translation>
    </message>
    <message>
        <source>End the job, look at the status words, and start a new one.</source>
        <translation>请结束作业，查看状态字，再开始新的作业。</translation>
    </message>
    <message>
        <source>Port: %1</source>
        <translation>端口：%1</translation>
    </message>
    <message>
        <source>Feima&apos;s handheld SLAM scanners, which run survey jobs and stream a coloured map.</source>
        <translation>飞马（Feima）的手持 SLAM 扫描仪，可执行测量作业并实时传输彩色地图。</translation>
    </message>
    <message>
        <source>It is not HTTP.</source>
        <translation>它不是 HTTP。</translation>
    </message>
    <message>
        <source>It is not JSON, or is too large.</source>
        <translation>它不是 JSON，或者过大。</translation>
    </message>
    <message>
        <source>May be left empty.</source>
        <translation>可以留空。</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>彩色</translation>
    </message>
    <message>
        <source>Optical</source>
        <translation>光学</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>On or off</source>
        <translation>开或关</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>快照</translation>
    </message>
    <message>
        <source>Data sharing</source>
        <translation>数据共享</translation>
    </message>
    <message>
        <source>YUV sharing</source>
        <translation>YUV 共享</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>连拍</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>曝光</translation>
    </message>
    <message>
        <source>Pictures a second</source>
        <translation>每秒张数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>0 or 1 for a switch. For exposure, 0 is off, 1 is 50 Hz and 2 is 60 Hz.</source>
        <translation>开关取 0 或 1。对于曝光，0 为关，1 为 50 Hz，2 为 60 Hz。</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Unix time</source>
        <translation>Unix 时间</translation>
    </message>
    <message>
        <source>0 stands for the present time on this computer.</source>
        <translation>0 表示本机的当前时间。</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>国家代码</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>频段</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>0 leaves it as it is.</source>
        <translation>0 表示保持不变。</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Mount point</source>
        <translation>挂载点</translation>
    </message>
    <message>
        <source>The vendor documents only type 25 with parameter 10.</source>
        <translation>厂商文档只说明了类型 25、参数 10。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Starts a survey. The scanner warms up first.</source>
        <translation>开始测量。扫描仪会先预热。</translation>
    </message>
    <message>
        <source>Ends the survey. Leave the power on until it is saved.</source>
        <translation>结束测量。保存完毕前请保持通电。</translation>
    </message>
    <message>
        <source>Adds a control point where the scanner is now.</source>
        <translation>在扫描仪当前位置添加控制点。</translation>
    </message>
    <message>
        <source>Gives a control point another name.</source>
        <translation>更改控制点的名称。</translation>
    </message>
    <message>
        <source>Removes a control point from the job.</source>
        <translation>从作业中删除控制点。</translation>
    </message>
    <message>
        <source>Says in words what each status bit that is set means.</source>
        <translation>用文字说明每个已置位的状态位的含义。</translation>
    </message>
    <message>
        <source>Sets the scanner&apos;s clock, by default from this computer&apos;s.</source>
        <translation>设置扫描仪的时钟，默认使用本机时间。</translation>
    </message>
    <message>
        <source>Saves a picture in the scanner&apos;s own storage.</source>
        <translation>将一张照片保存到扫描仪自身的存储中。</translation>
    </message>
    <message>
        <source>Restarts the scanner.</source>
        <translation>重启扫描仪。</translation>
    </message>
    <message>
        <source>Switches the scanner off and on.</source>
        <translation>将扫描仪断电后重新上电。</translation>
    </message>
    <message>
        <source>Erases the scanner&apos;s SSD.</source>
        <translation>擦除扫描仪的 SSD。</translation>
    </message>
    <message>
        <source>Calls %1.</source>
        <translation>调用 %1。</translation>
    </message>
    <message>
        <source>This removes the control point from the job for good.</source>
        <translation>这会从作业中永久删除该控制点。</translation>
    </message>
    <message>
        <source>The scanner&apos;s WiFi may restart, which cuts this link.</source>
        <translation>扫描仪的 WiFi 可能重启，从而中断此链路。</translation>
    </message>
    <message>
        <source>This restarts the scanner. A job that is not yet saved may be lost.</source>
        <translation>这会重启扫描仪。尚未保存的作业可能丢失。</translation>
    </message>
    <message>
        <source>This cuts the power to all of the scanner but its microcontroller. A job that is not yet saved may be lost.</source>
        <translation>这会切断扫描仪除单片机以外所有部件的电源。尚未保存的作业可能丢失。</translation>
    </message>
    <message>
        <source>This erases every project on the scanner&apos;s SSD.</source>
        <translation>这会擦除扫描仪 SSD 上的所有工程。</translation>
    </message>
    <message>
        <source>Backpack</source>
        <translation>背包</translation>
    </message>
    <message>
        <source>Stationary</source>
        <translation>架站</translation>
    </message>
    <message>
        <source>Pose %1 at %2, %3, %4 m</source>
        <translation>位姿 %1，位于 %2, %3, %4 m</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>The battery is down to %1%.</source>
        <translation>电量仅剩 %1%。</translation>
    </message>
    <message>
        <source>End the job while there is still power to save it.</source>
        <translation>请趁电量还够保存时结束作业。</translation>
    </message>
    <message>
        <source>The SSD is not mounted, so nothing can be recorded.</source>
        <translation>SSD 未挂载，无法记录数据。</translation>
    </message>
    <message>
        <source>Check that it is seated, and that no USB cable ties it to a computer.</source>
        <translation>请确认它已插好，且没有通过 USB 线连着电脑。</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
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
        <translation>电机</translation>
    </message>
    <message>
        <source>The scanner does not report this setting.</source>
        <translation>扫描仪不报告此设置。</translation>
    </message>
    <message>
        <source>The vendor gives no unit or range: compare with the reading.</source>
        <translation>厂商未给出单位和范围，请对照读数。</translation>
    </message>
    <message>
        <source>Run mode</source>
        <translation>运行模式</translation>
    </message>
    <message>
        <source>RTK</source>
        <translation>RTK</translation>
    </message>
    <message>
        <source>NTRIP caster</source>
        <translation>NTRIP 服务器</translation>
    </message>
    <message>
        <source>WiFi</source>
        <translation>WiFi</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Changing it also sets the scanner&apos;s clock from this computer.</source>
        <translation>更改它还会按本机时间设置扫描仪的时钟。</translation>
    </message>
    <message>
        <source>Colour camera</source>
        <translation>彩色相机</translation>
    </message>
    <message>
        <source>Optical camera</source>
        <translation>光学相机</translation>
    </message>
    <message>
        <source>Bit %1: %2</source>
        <translation>位 %1：%2</translation>
    </message>
    <message>
        <source>Not documented.</source>
        <translation>无文档说明。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Some status words are not zero: %1.</source>
        <translation>部分状态字不为零：%1。</translation>
    </message>
    <message>
        <source>The vendor does not publish what they mean on this model.</source>
        <translation>厂商未公布它们在此型号上的含义。</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter.</source>
        <translation>本机没有蓝牙适配器。</translation>
    </message>
    <message>
        <source>Plug in one that supports Bluetooth LE, or enable the built-in one.</source>
        <translation>请插入支持低功耗蓝牙的适配器，或启用内置适配器。</translation>
    </message>
    <message>
        <source>Lidarscope does not have permission to use Bluetooth.</source>
        <translation>Lidarscope 没有使用蓝牙的权限。</translation>
    </message>
    <message>
        <source>Allow it in the system&apos;s privacy settings. On Linux, add your user to the group &quot;bluetooth&quot; and log in again.</source>
        <translation>请在系统的隐私设置中允许。在 Linux 上，请将用户加入“bluetooth”组后重新登录。</translation>
    </message>
    <message>
        <source>Rename the network, or use another.</source>
        <translation>请重命名该网络，或使用其他网络。</translation>
    </message>
    <message>
        <source>The network has no name.</source>
        <translation>该网络没有名称。</translation>
    </message>
    <message>
        <source>Type its name (SSID).</source>
        <translation>请输入其名称（SSID）。</translation>
    </message>
    <message>
        <source>The network&apos;s name is not UTF-8, which is all that the scanner takes.</source>
        <translation>网络名称不是 UTF-8，而扫描仪只接受 UTF-8。</translation>
    </message>
    <message>
        <source>The network&apos;s name is longer than the %1 bytes that WiFi allows.</source>
        <translation>网络名称超过了 WiFi 允许的 %1 字节。</translation>
    </message>
    <message>
        <source>The scanner cannot be given this network name.</source>
        <translation>无法将此网络名称发给扫描仪。</translation>
    </message>
    <message>
        <source>Its command has no quoting, so a name cannot hold a control character, &quot;passwd=&quot; or &quot; ssid=&quot;.</source>
        <translation>其命令不支持转义，因此名称中不能含有控制字符、“passwd=”或“ ssid=”。</translation>
    </message>
    <message>
        <source>The scanner cannot be given this password.</source>
        <translation>无法将此密码发给扫描仪。</translation>
    </message>
    <message>
        <source>Its command has no quoting, so a password cannot hold a control character, &quot;passwd=&quot; or &quot; ssid=&quot;.</source>
        <translation>其命令不支持转义，因此密码中不能含有控制字符、“passwd=”或“ ssid=”。</translation>
    </message>
    <message>
        <source>Change the network&apos;s password, or use another network.</source>
        <translation>请更改该网络的密码，或使用其他网络。</translation>
    </message>
    <message>
        <source>A WiFi password has 8 to 63 characters, or 64 hexadecimal digits.</source>
        <translation>WiFi 密码应为 8 到 63 个字符，或 64 位十六进制数字。</translation>
    </message>
    <message>
        <source>The scanner&apos;s WiFi status does not say what state it is in.</source>
        <translation>扫描仪的 WiFi 状态信息未说明当前所处的状态。</translation>
    </message>
    <message>
        <source>Its WiFi may still be starting.</source>
        <translation>其 WiFi 可能仍在启动。</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>请稍后重试。</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot; with the address %2, as it was before. It may not have tried the new password.</source>
        <translation>扫描仪和之前一样连接在“%1”上，地址为 %2。它可能并未尝试新密码。</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot; with the address %2.</source>
        <translation>扫描仪已加入“%1”，地址为 %2。</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot;, but was given no address.</source>
        <translation>扫描仪已加入“%1”，但未获得地址。</translation>
    </message>
    <message>
        <source>The network&apos;s DHCP server is off, or has no address left.</source>
        <translation>该网络的 DHCP 服务器已关闭，或地址已用完。</translation>
    </message>
    <message>
        <source>Check the router, or use another network.</source>
        <translation>请检查路由器，或使用其他网络。</translation>
    </message>
    <message>
        <source>The scanner has not joined &quot;%1&quot;: it is still on &quot;%2&quot;.</source>
        <translation>扫描仪未加入“%1”：它仍连接在“%2”上。</translation>
    </message>
    <message>
        <source>The scanner has not joined &quot;%1&quot;.</source>
        <translation>扫描仪未加入“%1”。</translation>
    </message>
    <message>
        <source>It reached the network and was turned away, so the password is probably wrong.</source>
        <translation>它联系到了网络但被拒绝，密码很可能有误。</translation>
    </message>
    <message>
        <source>Check the password, and enter it again.</source>
        <translation>请核对密码后重新输入。</translation>
    </message>
    <message>
        <source>This network needs a user name, which the scanner cannot be given.</source>
        <translation>此网络需要用户名，而扫描仪无法设置用户名。</translation>
    </message>
    <message>
        <source>Use a network with a shared password, such as a phone&apos;s hotspot.</source>
        <translation>请使用共享密码的网络，例如手机热点。</translation>
    </message>
    <message>
        <source>This network needs a password.</source>
        <translation>此网络需要密码。</translation>
    </message>
    <message>
        <source>Its status never changed, so it may not have taken the command.</source>
        <translation>其状态始终未变，可能没有接受该命令。</translation>
    </message>
    <message>
        <source>It can hear the network, so the password may be wrong or the signal too weak.</source>
        <translation>它能搜到该网络，可能是密码有误或信号太弱。</translation>
    </message>
    <message>
        <source>Check the password, and move closer to the access point.</source>
        <translation>请核对密码，并靠近接入点。</translation>
    </message>
    <message>
        <source>The name or the password may be wrong, or the network out of range.</source>
        <translation>名称或密码可能有误，或网络不在范围内。</translation>
    </message>
    <message>
        <source>Check both, capitals too, and move closer to the access point.</source>
        <translation>请核对两者（包括大小写），并靠近接入点。</translation>
    </message>
    <message>
        <source>The scanner may also misread a space in the name or the password.</source>
        <translation>扫描仪也可能误读名称或密码中的空格。</translation>
    </message>
    <message numerus="yes">
        <source>Networks: %n</source>
        <translation>
            <numerusform>网络：%n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved networks: %n</source>
        <translation>
            <numerusform>已保存的网络：%n</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>The vendor&apos;s pages disagree on where a scanner takes credentials. If the name and password are right, send them to characteristic 6a05 instead of 6a04.</source>
        <translation>厂商各页面对扫描仪在何处接收凭据的说法不一。若名称和密码无误，请改发到特征 6a05，而不是 6a04。</translation>
    </message>
    <message>
        <source>No scanner called &quot;%1&quot; was found over Bluetooth.</source>
        <translation>通过蓝牙未找到名为“%1”的扫描仪。</translation>
    </message>
    <message>
        <source>It is switched off, out of range, or connected to a phone.</source>
        <translation>它已关机、超出范围或已连接到手机。</translation>
    </message>
    <message>
        <source>Check the serial number on its label, and move closer.</source>
        <translation>请核对其标签上的序列号，并靠近一些。</translation>
    </message>
    <message>
        <source>%1 did not answer over Bluetooth.</source>
        <translation>%1 未通过蓝牙应答。</translation>
    </message>
    <message>
        <source>Move closer, close the vendor&apos;s app, and try again.</source>
        <translation>请靠近一些，关闭厂商的应用后重试。</translation>
    </message>
    <message>
        <source>The scanner hears no WiFi network.</source>
        <translation>扫描仪搜不到任何 WiFi 网络。</translation>
    </message>
    <message>
        <source>The list was too long for Bluetooth. A missing network can be joined by name.</source>
        <translation>列表过长，蓝牙未能传完。未列出的网络可通过名称加入。</translation>
    </message>
    <message>
        <source>The list was too long for Bluetooth, so its end is missing.</source>
        <translation>列表过长，蓝牙未能传完，末尾部分缺失。</translation>
    </message>
    <message>
        <source>The scanner has no saved network with the id %1.</source>
        <translation>扫描仪没有 ID 为 %1 的已保存网络。</translation>
    </message>
    <message>
        <source>The scanner has forgotten &quot;%1&quot;.</source>
        <translation>扫描仪已忘记“%1”。</translation>
    </message>
    <message>
        <source>The scanner still lists &quot;%1&quot;.</source>
        <translation>扫描仪的列表中仍有“%1”。</translation>
    </message>
    <message>
        <source>It did not carry out the command.</source>
        <translation>它没有执行该命令。</translation>
    </message>
    <message>
        <source>The scanner was told to save its networks. It has no way to confirm that.</source>
        <translation>已指示扫描仪保存其网络，但它无法给出确认。</translation>
    </message>
    <message>
        <source>The scanner stopped answering over Bluetooth.</source>
        <translation>扫描仪已停止通过蓝牙应答。</translation>
    </message>
    <message>
        <source>Move closer to it, and connect again.</source>
        <translation>请靠近它，然后重新连接。</translation>
    </message>
    <message>
        <source>No scanner is connected over Bluetooth.</source>
        <translation>没有通过蓝牙连接的扫描仪。</translation>
    </message>
    <message>
        <source>A name must stand on each side of a dot.</source>
        <translation>点号两侧都必须是名称。</translation>
    </message>
    <message>
        <source>Every packet has &quot;%1&quot;. Compare it with something.</source>
        <translation>每个数据包都有“%1”。请将它与某个值比较。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a number, and contains nothing.</source>
        <translation>“%1”是数字，不能包含其他内容。</translation>
    </message>
    <message>
        <source>A number must stand here.</source>
        <translation>此处应为数字。</translation>
    </message>
    <message>
        <source>A direction is in or out.</source>
        <translation>方向为 in 或 out。</translation>
    </message>
    <message>
        <source>Write bytes in hex, as in fa:5a, or as text in quotes.</source>
        <translation>字节请写成十六进制（如 fa:5a），或带引号的文本。</translation>
    </message>
    <message>
        <source>This bracket was never opened.</source>
        <translation>此括号没有对应的左括号。</translation>
    </message>
    <message>
        <source>&amp;&amp; or || must stand before this.</source>
        <translation>此处之前应有 &amp;&amp; 或 ||。</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep.</source>
        <translation>嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>此括号未闭合。</translation>
    </message>
    <message>
        <source>A name must stand here, such as type or that of a field.</source>
        <translation>此处应为名称，例如 type 或字段名。</translation>
    </message>
    <message>
        <source>A value must follow %1.</source>
        <translation>%1 之后应有一个值。</translation>
    </message>
    <message>
        <source>A filter has at most %1 characters.</source>
        <translation>过滤器最多 %1 个字符。</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>第 %1 列：%2</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>此引号未闭合。</translation>
    </message>
    <message>
        <source>Write %1 in place of %2.</source>
        <translation>请用 %1 代替 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may stand only in quotes.</source>
        <translation>“%1”只能出现在引号内。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a usable number.</source>
        <translation>“%1”不是可用的数字。</translation>
    </message>
    <message>
        <source>Separate numbers with spaces, and write decimals with a point.</source>
        <translation>请用空格分隔数字，并用点号作小数点。</translation>
    </message>
    <message>
        <source>It is too long for a line of a CARMEN log.</source>
        <translation>对于 CARMEN 日志来说，此行过长。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a count of beams from 1 to %2.</source>
        <translation>“%1”不是 1 到 %2 的光束数。</translation>
    </message>
    <message>
        <source>It has %1 values after the count, where %2 beams need %3.</source>
        <translation>数量之后有 %1 个值，而 %2 条光束需要 %3 个。</translation>
    </message>
    <message>
        <source>After the ranges come two poses, a time, a host and the logger&apos;s time.</source>
        <translation>距离值之后依次是两个位姿、时间、主机和记录器时间。</translation>
    </message>
    <message>
        <source>ODOM needs x, y, a heading, a speed and a turn rate.</source>
        <translation>ODOM 需要 x、y、航向、速度和角速度。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>Give a plain-text log whose values are separated by spaces.</source>
        <translation>请提供以空格分隔数值的纯文本日志。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>%1 is an E57 file, which Lidarscope does not read.</source>
        <translation>%1 是 E57 文件，Lidarscope 不支持读取。</translation>
    </message>
    <message>
        <source>Convert it to LAS or PLY, for example with CloudCompare or PDAL.</source>
        <translation>请将其转换为 LAS 或 PLY，例如使用 CloudCompare 或 PDAL。</translation>
    </message>
    <message>
        <source>%1 does not start as %2 files do.</source>
        <translation>%1 的开头不符合 %2 文件的格式。</translation>
    </message>
    <message>
        <source>It is damaged, or has the wrong extension.</source>
        <translation>文件已损坏，或扩展名有误。</translation>
    </message>
    <message>
        <source>The header of %1 claims %2 points, and more data than the file holds.</source>
        <translation>%1 的文件头声明了 %2 个点，数据量超过了文件的实际内容。</translation>
    </message>
    <message>
        <source>The file was cut short, or its header is damaged.</source>
        <translation>文件被截断，或文件头已损坏。</translation>
    </message>
    <message>
        <source>Copy or save it again.</source>
        <translation>请重新复制或保存。</translation>
    </message>
    <message>
        <source>The header of %1 cannot be used.</source>
        <translation>%1 的文件头无法使用。</translation>
    </message>
    <message>
        <source>Some points lie %1 km apart, which is too far for this format.</source>
        <translation>部分点相距 %1 km，超出此格式的范围。</translation>
    </message>
    <message>
        <source>Export them as CSV or PLY.</source>
        <translation>请导出为 CSV 或 PLY。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1：“%2”不是数字。</translation>
    </message>
    <message>
        <source>%1 is not a pose: its first three columns are no rotation.</source>
        <translation>%1 不是位姿：前三列不是旋转矩阵。</translation>
    </message>
    <message>
        <source>Write the 3 by 4 matrix row by row.</source>
        <translation>请按行写出 3×4 矩阵。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>It needs one line for each scan.</source>
        <translation>每帧扫描需要一行。</translation>
    </message>
    <message>
        <source>%1 holds no scans in KITTI layout.</source>
        <translation>%1 中没有 KITTI 目录结构的扫描。</translation>
    </message>
    <message>
        <source>It needs poses.txt, and a folder named velodyne with a .bin file for each scan.</source>
        <translation>需要 poses.txt 和名为 velodyne 的文件夹，其中每帧扫描一个 .bin 文件。</translation>
    </message>
    <message>
        <source>%1 is not a KITTI scan: its size is no multiple of 16 bytes.</source>
        <translation>%1 不是 KITTI 扫描：其大小不是 16 字节的倍数。</translation>
    </message>
    <message>
        <source>There is no point format %1 with records of %2 bytes.</source>
        <translation>不存在记录长度为 %2 字节的点格式 %1。</translation>
    </message>
    <message>
        <source>A scale is zero, or a scale or offset is no usable number.</source>
        <translation>比例因子为零，或比例因子、偏移量不是可用的数字。</translation>
    </message>
    <message>
        <source>The header counts no points, yet data follows it.</source>
        <translation>文件头中的点数为零，但其后仍有数据。</translation>
    </message>
    <message>
        <source>The program that wrote the file may not have finished.</source>
        <translation>写入该文件的程序可能未写完。</translation>
    </message>
    <message>
        <source>x and y seem to be degrees.</source>
        <translation>x 和 y 似乎以度为单位。</translation>
    </message>
    <message>
        <source>They are taken as metres, so the view is distorted and an export loses precision.</source>
        <translation>它们被当作米处理，因此视图会变形，导出也会损失精度。</translation>
    </message>
    <message>
        <source>Project the file first, for example to UTM.</source>
        <translation>请先对文件做投影，例如投影到 UTM。</translation>
    </message>
    <message>
        <source>The file ends inside it.</source>
        <translation>文件在文件头内就结束了。</translation>
    </message>
    <message>
        <source>%1 is compressed as LAZ, which Lidarscope does not read.</source>
        <translation>%1 是 LAZ 压缩文件，Lidarscope 不支持读取。</translation>
    </message>
    <message>
        <source>Unpack it to LAS, for example with laszip or PDAL.</source>
        <translation>请将其解压为 LAS，例如使用 laszip 或 PDAL。</translation>
    </message>
    <message>
        <source>It is LAS %1, and Lidarscope reads up to 1.4.</source>
        <translation>它是 LAS %1，而 Lidarscope 最高支持 1.4。</translation>
    </message>
    <message>
        <source>It says that the points start inside it.</source>
        <translation>它声明点数据从文件头内部开始。</translation>
    </message>
    <message>
        <source>LAS %1, point format %2</source>
        <translation>LAS %1，点格式 %2</translation>
    </message>
    <message>
        <source>%1 is longer than 64 KiB, so this is no text of points.</source>
        <translation>%1 超过 64 KiB，因此这不是点云文本。</translation>
    </message>
    <message>
        <source>It has no DATA line.</source>
        <translation>缺少 DATA 行。</translation>
    </message>
    <message>
        <source>FIELDS, SIZE, TYPE and COUNT differ in length.</source>
        <translation>FIELDS、SIZE、TYPE 和 COUNT 的长度不一致。</translation>
    </message>
    <message>
        <source>The size, type or count of the field &quot;%1&quot; is not valid.</source>
        <translation>字段“%1”的大小、类型或数量无效。</translation>
    </message>
    <message>
        <source>A SIZE is none of 1, 2, 4 and 8.</source>
        <translation>有 SIZE 不是 1、2、4 或 8。</translation>
    </message>
    <message>
        <source>POINTS is not a number of points.</source>
        <translation>POINTS 不是有效的点数。</translation>
    </message>
    <message>
        <source>WIDTH and HEIGHT claim more points than POINTS does.</source>
        <translation>WIDTH 和 HEIGHT 声明的点数多于 POINTS。</translation>
    </message>
    <message>
        <source>Save it as binary PCD.</source>
        <translation>请保存为二进制 PCD。</translation>
    </message>
    <message>
        <source>The compressed data in %1 is damaged.</source>
        <translation>%1 中的压缩数据已损坏。</translation>
    </message>
    <message>
        <source>DATA is none of ascii, binary and binary_compressed.</source>
        <translation>DATA 不是 ascii、binary 或 binary_compressed。</translation>
    </message>
    <message>
        <source>It has no end_header line.</source>
        <translation>缺少 end_header 行。</translation>
    </message>
    <message>
        <source>Line %1, %2, is not valid PLY.</source>
        <translation>第 %1 行（%2）不是有效的 PLY。</translation>
    </message>
    <message>
        <source>It has no format line.</source>
        <translation>缺少 format 行。</translation>
    </message>
    <message>
        <source>It has no vertex element.</source>
        <translation>缺少 vertex 元素。</translation>
    </message>
    <message>
        <source>Lidarscope does not read lists in or before the vertices.</source>
        <translation>Lidarscope 不支持顶点之中或之前的列表。</translation>
    </message>
    <message>
        <source>It needs one column each named x, y and z, and has: %1.</source>
        <translation>需要名为 x、y、z 的列各一个，现有：%1。</translation>
    </message>
    <message>
        <source>The unit of &quot;%1&quot; is none of m, cm, mm and km.</source>
        <translation>“%1”的单位不是 m、cm、mm 或 km。</translation>
    </message>
    <message>
        <source>The first column counts up, so it may be x or the number of the point.</source>
        <translation>第一列是递增的，可能是 x，也可能是点号。</translation>
    </message>
    <message>
        <source>Put a line with the names of the columns first, such as: id x y z.</source>
        <translation>请在开头加一行列名，例如：id x y z。</translation>
    </message>
    <message>
        <source>Its first lines have neither columns named x, y and z nor rows of three numbers.</source>
        <translation>开头几行既没有名为 x、y、z 的列，也不是每行三个数字。</translation>
    </message>
    <message>
        <source>The points in %1 cannot be made out.</source>
        <translation>无法识别 %1 中的点。</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>The file goes on after the %1 points that its header claims.</source>
        <translation>在文件头声明的 %1 个点之后，文件仍有内容。</translation>
    </message>
    <message>
        <source>The rest was not read.</source>
        <translation>其余部分未读取。</translation>
    </message>
    <message>
        <source>If decimals are written with a comma, separate the values with semicolons.</source>
        <translation>若用逗号作小数点，请用分号分隔各值。</translation>
    </message>
    <message>
        <source>Correct or remove that line.</source>
        <translation>请更正或删除该行。</translation>
    </message>
    <message>
        <source>%1: %2 is ambiguous.</source>
        <translation>%1：%2 有歧义。</translation>
    </message>
    <message>
        <source>A comma or a point in this file may mark decimals or thousands.</source>
        <translation>此文件中的逗号或点号既可能是小数点，也可能是千位分隔符。</translation>
    </message>
    <message>
        <source>Save it with decimal points and no thousands separators.</source>
        <translation>请用点号作小数点、不带千位分隔符重新保存。</translation>
    </message>
    <message>
        <source>%1: %2 is not a number.</source>
        <translation>%1：%2 不是数字。</translation>
    </message>
    <message>
        <source>no timestamps</source>
        <translation>无时间戳</translation>
    </message>
    <message>
        <source>spare element</source>
        <translation>多余元素</translation>
    </message>
    <message>
        <source>text prefix</source>
        <translation>文本前缀</translation>
    </message>
    <message>
        <source>as documented</source>
        <translation>与文档一致</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>标识符</translation>
    </message>
    <message>
        <source>First argument</source>
        <translation>第一个参数</translation>
    </message>
    <message>
        <source>Second argument</source>
        <translation>第二个参数</translation>
    </message>
    <message>
        <source>Lidarscope sends a robot no composed commands.</source>
        <translation>Lidarscope 不会向机器人发送手工构造的命令。</translation>
    </message>
    <message>
        <source>Any bytes might move it, and nothing would stop it again.</source>
        <translation>任何字节都可能使它移动，且之后没有命令让它停下。</translation>
    </message>
    <message>
        <source>Arm the drive pad, whose settings choose the identifier and the arguments.</source>
        <translation>请使能遥控面板，其设置可指定标识符和参数。</translation>
    </message>
    <message>
        <source>#%1 at %2, %3 m, heading %4°</source>
        <translation>#%1，位于 %2, %3 m，航向 %4°</translation>
    </message>
    <message>
        <source>This moves a real robot with a command whose layout is not documented. Lidarscope guesses [speed in mm/s, turn rate in mrad/s]. Lift the wheels for the first try, and keep the emergency stop in reach.</source>
        <translation>这会用结构未见于文档的命令驱动真实的机器人。Lidarscope 推测其为 [速度 mm/s, 角速度 mrad/s]。首次尝试时请将轮子架空，并确保急停按钮触手可及。</translation>
    </message>
    <message>
        <source>The UDP servers of a GMapping robot, which send laser scans and odometry.</source>
        <translation>GMapping 机器人的 UDP 服务器，发送激光扫描和里程计数据。</translation>
    </message>
    <message>
        <source>Middle beam</source>
        <translation>中间光束</translation>
    </message>
    <message>
        <source>Where the middle beam points: 0 is straight ahead, 90 is to the left.</source>
        <translation>中间光束的指向：0 为正前方，90 为左侧。</translation>
    </message>
    <message>
        <source>Beam spacing</source>
        <translation>光束间隔</translation>
    </message>
    <message>
        <source>The angle between two beams. With 0, it is inferred from their count.</source>
        <translation>相邻两条光束的夹角。为 0 时根据光束数推算。</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>顺时针</translation>
    </message>
    <message>
        <source>Turn this on if the scan is mirrored, as it is from a laser mounted upside down.</source>
        <translation>若扫描呈镜像（如激光器倒装），请打开此项。</translation>
    </message>
    <message>
        <source>No return from</source>
        <translation>无回波阈值</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>A range of this or more means that the beam hit nothing.</source>
        <translation>距离达到或超过此值，表示光束未击中任何物体。</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>激光</translation>
    </message>
    <message>
        <source>Command identifier</source>
        <translation>命令标识符</translation>
    </message>
    <message>
        <source>The text that starts each command. The one that real servers expect is not documented.</source>
        <translation>每条命令开头的文本。真实服务器所需的文本未见于文档。</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>The first argument of a command, forward and backward.</source>
        <translation>命令的第一个参数，用于前进和后退。</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>角速度</translation>
    </message>
    <message>
        <source>mrad/s</source>
        <translation>mrad/s</translation>
    </message>
    <message>
        <source>The second argument of a command, left and right.</source>
        <translation>命令的第二个参数，用于左转和右转。</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>遥控</translation>
    </message>
    <message>
        <source>drive.identifier cannot be &quot;%1&quot;.</source>
        <translation>drive.identifier 不能为“%1”。</translation>
    </message>
    <message>
        <source>It takes 1 to 32 ASCII characters, and cannot start with &quot;&lt;&quot;.</source>
        <translation>应为 1 到 32 个 ASCII 字符，且不能以“&lt;”开头。</translation>
    </message>
    <message>
        <source>Robot server port</source>
        <translation>机器人服务器端口</translation>
    </message>
    <message>
        <source>The port of the robot server on the same host, if the laser server sends no odometry. 0 means none.</source>
        <translation>激光服务器不发送里程计数据时，同一主机上机器人服务器的端口。0 表示没有。</translation>
    </message>
    <message>
        <source>%1 refused the connection.</source>
        <translation>%1 拒绝了连接。</translation>
    </message>
    <message>
        <source>The host is there, but nothing listens on that port.</source>
        <translation>主机在线，但该端口上没有程序监听。</translation>
    </message>
    <message>
        <source>Check the port number, and that the device has finished starting.</source>
        <translation>请检查端口号，并确认设备已启动完毕。</translation>
    </message>
    <message>
        <source>The name %1 is not known.</source>
        <translation>无法解析名称 %1。</translation>
    </message>
    <message>
        <source>Check its spelling, or give the IP address.</source>
        <translation>请检查拼写，或改用 IP 地址。</translation>
    </message>
    <message>
        <source>%1 closed the connection.</source>
        <translation>%1 关闭了连接。</translation>
    </message>
    <message>
        <source>The device restarted, or another program took it over.</source>
        <translation>设备已重启，或被其他程序接管。</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>无法连通 %1：%2。</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>斜率段数</translation>
    </message>
    <message>
        <source>First knee</source>
        <translation>第一拐点</translation>
    </message>
    <message>
        <source>Second knee</source>
        <translation>第二拐点</translation>
    </message>
    <message>
        <source>Level of the second slope</source>
        <translation>第二段电平</translation>
    </message>
    <message>
        <source>Level of the third slope</source>
        <translation>第三段电平</translation>
    </message>
    <message>
        <source>%1, intrinsics:%2
%1, distortion:%3
%1, rectification:%4
%1, projection:%5</source>
        <translation>%1，内参：%2
%1，畸变：%3
%1，校正：%4
%1，投影：%5</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Start lidar</source>
        <translation>启动激光雷达</translation>
    </message>
    <message>
        <source>Starts the lidar and its spindle.</source>
        <translation>启动激光雷达及其转轴。</translation>
    </message>
    <message>
        <source>Stop lidar</source>
        <translation>停止激光雷达</translation>
    </message>
    <message>
        <source>Stops the lidar and its spindle.</source>
        <translation>停止激光雷达及其转轴。</translation>
    </message>
    <message>
        <source>Start cameras</source>
        <translation>启动相机</translation>
    </message>
    <message>
        <source>Stop cameras</source>
        <translation>停止相机</translation>
    </message>
    <message>
        <source>Show calibration</source>
        <translation>显示标定参数</translation>
    </message>
    <message>
        <source>Show frame history</source>
        <translation>显示帧历史</translation>
    </message>
    <message>
        <source>Asks for the numbers of the latest frames.</source>
        <translation>查询最近几帧的帧号。</translation>
    </message>
    <message>
        <source>Set HDR</source>
        <translation>设置 HDR</translation>
    </message>
    <message>
        <source>One slope turns HDR off. Knees are fractions of the exposure.</source>
        <translation>只有一段斜率即关闭 HDR。拐点以曝光时间的比例表示。</translation>
    </message>
    <message>
        <source>Read the settings again</source>
        <translation>重新读取设置</translation>
    </message>
    <message>
        <source>Also repeats the queries that had no answer.</source>
        <translation>同时重发没有得到应答的查询。</translation>
    </message>
    <message>
        <source>Rectified images of %1: fx %2, fy %3, cx %4, cy %5 px</source>
        <translation>%1 的校正图像：fx %2，fy %3，cx %4，cy %5 px</translation>
    </message>
    <message>
        <source>Translation: %1, %2, %3 m</source>
        <translation>平移：%1, %2, %3 m</translation>
    </message>
    <message>
        <source>Roll, pitch and yaw: %1, %2, %3</source>
        <translation>横滚、俯仰和偏航：%1, %2, %3</translation>
    </message>
    <message>
        <source>Left camera</source>
        <translation>左相机</translation>
    </message>
    <message>
        <source>Right camera</source>
        <translation>右相机</translation>
    </message>
    <message>
        <source>Laser to spindle:%1
Spindle to camera:%2</source>
        <translation>激光到转轴：%1
转轴到相机：%2</translation>
    </message>
    <message>
        <source>Latest frames: %1</source>
        <translation>最近的帧：%1</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Frame %1, %2 × %3</source>
        <translation>帧 %1，%2 × %3</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>%1 Hz, gain %2, exposure %3</source>
        <translation>%1 Hz，增益 %2，曝光 %3</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>帧 %1</translation>
    </message>
    <message>
        <source>Spindle speed</source>
        <translation>转轴转速</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Streams to change</source>
        <translation>要更改的数据流</translation>
    </message>
    <message>
        <source>Streams to turn on</source>
        <translation>要打开的数据流</translation>
    </message>
    <message>
        <source>MTU</source>
        <translation>MTU</translation>
    </message>
    <message>
        <source>Lidarscope sends a MultiSense nothing that might write its flash or calibration.</source>
        <translation>Lidarscope 不会向 MultiSense 发送任何可能改写其闪存或标定参数的内容。</translation>
    </message>
    <message>
        <source>This is not one whole message in the unit&apos;s dialect.</source>
        <translation>这不是符合设备协议变体的一条完整消息。</translation>
    </message>
    <message>
        <source>If the link cannot carry this MTU, images and scans will stop arriving.</source>
        <translation>若链路不支持此 MTU，将收不到图像和扫描。</translation>
    </message>
    <message>
        <source>A message of the type %1 is not sent.</source>
        <translation>不会发送 %1 类型的消息。</translation>
    </message>
    <message>
        <source>Carnegie Robotics&apos; stereo camera with a lidar on a spindle.</source>
        <translation>Carnegie Robotics 的双目相机，转轴上装有激光雷达。</translation>
    </message>
    <message>
        <source>%1 rpm</source>
        <translation>%1 rpm</translation>
    </message>
    <message>
        <source>Message %1, from byte %2 of %3</source>
        <translation>消息 %1，自第 %2 字节起，共 %3 字节</translation>
    </message>
    <message>
        <source>%1, fragment %2 of %3</source>
        <translation>%1，分片 %2/%3</translation>
    </message>
    <message>
        <source>This unit does not answer the query for it.</source>
        <translation>此设备不应答对该项的查询。</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>µs</source>
        <translation>µs</translation>
    </message>
    <message>
        <source>Automatic exposure</source>
        <translation>自动曝光</translation>
    </message>
    <message>
        <source>Automatic gain</source>
        <translation>自动增益</translation>
    </message>
    <message>
        <source>HDR</source>
        <translation>HDR</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>此固件没有该项。</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Width and height, such as 1024x544. The unit does not list those that it has.</source>
        <translation>宽度和高度，例如 1024x544。设备不会列出其支持的分辨率。</translation>
    </message>
    <message>
        <source>Disparities</source>
        <translation>视差级数</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>补光灯 %1</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>闪光</translation>
    </message>
    <message>
        <source>The lights are on only while an image is exposed.</source>
        <translation>补光灯仅在图像曝光期间点亮。</translation>
    </message>
    <message>
        <source>Takes effect at once, and whenever the lidar is started.</source>
        <translation>立即生效，且每次启动激光雷达时生效。</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>It must not be above that of this computer&apos;s network interface.</source>
        <translation>不得高于本机网络接口的 MTU。</translation>
    </message>
    <message>
        <source>Lidar</source>
        <translation>激光雷达</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>补光灯</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no resolution.</source>
        <translation>“%1”不是有效的分辨率。</translation>
    </message>
    <message>
        <source>Write it as 1024x544.</source>
        <translation>请写作 1024x544。</translation>
    </message>
    <message>
        <source>%1 holds no file named %2.</source>
        <translation>%1 中没有名为 %2 的文件。</translation>
    </message>
    <message>
        <source>Give a folder with a left image, a right image and a 16-bit disparity image.</source>
        <translation>请指定包含左图、右图和 16 位视差图的文件夹。</translation>
    </message>
    <message>
        <source>%1 is more than %2 pixels wide or high.</source>
        <translation>%1 的宽度或高度超过 %2 像素。</translation>
    </message>
    <message>
        <source>The three images in %1 differ in size.</source>
        <translation>%1 中三幅图像的尺寸不一致。</translation>
    </message>
    <message>
        <source>The disparity image in %1 is not 16-bit grey.</source>
        <translation>%1 中的视差图不是 16 位灰度图。</translation>
    </message>
    <message>
        <source>Error %1</source>
        <translation>错误 %1</translation>
    </message>
    <message>
        <source>OK, up for %1 s</source>
        <translation>正常，已运行 %1 s</translation>
    </message>
    <message>
        <source>Not OK, up for %1 s</source>
        <translation>异常，已运行 %1 s</translation>
    </message>
    <message>
        <source>On %1, off %2</source>
        <translation>开 %1，关 %2</translation>
    </message>
    <message>
        <source>%1 is neither a pcap nor a pcapng file.</source>
        <translation>%1 既不是 pcap 文件，也不是 pcapng 文件。</translation>
    </message>
    <message>
        <source>Not even its header is whole.</source>
        <translation>连文件头都不完整。</translation>
    </message>
    <message>
        <source>%1 was cut short.</source>
        <translation>%1 被截断。</translation>
    </message>
    <message>
        <source>Its writer was stopped, the disk was full, or the copy is not complete.</source>
        <translation>写入程序被中止、磁盘已满，或复制不完整。</translation>
    </message>
    <message>
        <source>Every whole packet before the cut is read.</source>
        <translation>截断处之前的完整数据包都会被读取。</translation>
    </message>
    <message>
        <source>%1 is damaged at byte %2.</source>
        <translation>%1 在第 %2 字节处损坏。</translation>
    </message>
    <message>
        <source>Every packet before that is read.</source>
        <translation>此前的数据包都会被读取。</translation>
    </message>
    <message>
        <source>The capture lacks data. Incomplete IP packets: %1. Gaps in TCP streams: %2.</source>
        <translation>抓包数据有缺失。不完整的 IP 包：%1。TCP 流中的缺口：%2。</translation>
    </message>
    <message>
        <source>The network or the capturing program dropped it, or a filter left it out.</source>
        <translation>网络或抓包程序丢弃了这些数据，或被过滤器滤掉了。</translation>
    </message>
    <message>
        <source>Capture with no snapshot length, and filter by host rather than by port.</source>
        <translation>抓包时请不要限制快照长度，并按主机而非端口过滤。</translation>
    </message>
    <message>
        <source>%1 has link type %2, which Lidarscope does not read.</source>
        <translation>%1 的链路类型为 %2，Lidarscope 不支持读取。</translation>
    </message>
    <message>
        <source>Capture as Ethernet, Linux cooked, loopback or raw IP.</source>
        <translation>请以以太网、Linux cooked、环回或原始 IP 方式抓包。</translation>
    </message>
    <message>
        <source>%1 holds only parts of packets.</source>
        <translation>%1 中只有不完整的数据包。</translation>
    </message>
    <message>
        <source>%1 holds no UDP or TCP data over IPv4.</source>
        <translation>%1 中没有 IPv4 上的 UDP 或 TCP 数据。</translation>
    </message>
    <message>
        <source>No traffic of that kind of device is in the first %1 MiB of %2.</source>
        <translation>%2 的前 %1 MiB 中没有该类型设备的通信。</translation>
    </message>
    <message>
        <source>No traffic of a device that Lidarscope knows is in the first %1 MiB of %2.</source>
        <translation>%2 的前 %1 MiB 中没有 Lidarscope 已知设备的通信。</translation>
    </message>
    <message>
        <source>Start the capture before the device is connected.</source>
        <translation>请在连接设备之前开始抓包。</translation>
    </message>
    <message>
        <source>Name its kind with --protocol, or start the capture before the device is connected.</source>
        <translation>请用 --protocol 指定其类型，或在连接设备之前开始抓包。</translation>
    </message>
    <message>
        <source>Open it with a newer Lidarscope.</source>
        <translation>请用更新版本的 Lidarscope 打开。</translation>
    </message>
    <message>
        <source>%1 is a recording of format version %2, and this program reads version %3.</source>
        <translation>%1 是格式版本 %2 的录制文件，而本程序支持版本 %3。</translation>
    </message>
    <message>
        <source>%1 is a recording of a &quot;%2&quot;.</source>
        <translation>%1 是“%2”的录制文件。</translation>
    </message>
    <message>
        <source>Leave out --protocol.</source>
        <translation>请省略 --protocol。</translation>
    </message>
    <message>
        <source>The header of %1 is damaged.</source>
        <translation>%1 的文件头已损坏。</translation>
    </message>
    <message>
        <source>%1: %2 kHz, %3 m</source>
        <translation>%1：%2 kHz，%3 m</translation>
    </message>
    <message>
        <source>The device answered until its motor started, and then fell silent.</source>
        <translation>设备在电机启动前一直有应答，之后便不再应答。</translation>
    </message>
    <message>
        <source>That points to too little power.</source>
        <translation>这表明供电不足。</translation>
    </message>
    <message>
        <source>Use a powered hub or a separate supply, and check the cable and plug.</source>
        <translation>请使用有源集线器或独立电源，并检查线缆和插头。</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>扫描模式</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>This restarts the device.</source>
        <translation>这会重启设备。</translation>
    </message>
    <message>
        <source>This changes what the device has stored, and may cut the link.</source>
        <translation>这会更改设备保存的内容，并可能中断链路。</translation>
    </message>
    <message>
        <source>This changes the baud rate, and may cut the link.</source>
        <translation>这会更改波特率，并可能中断链路。</translation>
    </message>
    <message>
        <source>Slamtec&apos;s spinning 2D laser scanners: the A, C, S and T series.</source>
        <translation>思岚（Slamtec）的旋转式 2D 激光雷达：A、C、S 和 T 系列。</translation>
    </message>
    <message>
        <source>The RPLIDAR emulator scans only its generated building, and takes no data to play.</source>
        <translation>RPLIDAR 模拟器只扫描其生成的建筑，不接受要播放的数据。</translation>
    </message>
    <message>
        <source>%1, firmware %2</source>
        <translation>%1，固件 %2</translation>
    </message>
    <message>
        <source>Standard %1 µs, express %2 µs</source>
        <translation>标准 %1 µs，高速 %2 µs</translation>
    </message>
    <message>
        <source>%1, %2 bytes a packet</source>
        <translation>%1，每包 %2 字节</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>模式 %1</translation>
    </message>
    <message>
        <source>%1 of mode %2</source>
        <translation>模式 %2 的%1</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>转速 %1</translation>
    </message>
    <message>
        <source>%1°, %2 mm</source>
        <translation>%1°，%2 mm</translation>
    </message>
    <message>
        <source>%1, new revolution</source>
        <translation>%1，新的一圈</translation>
    </message>
    <message>
        <source>The device does not know &quot;%1&quot;.</source>
        <translation>设备不识别“%1”。</translation>
    </message>
    <message>
        <source>Its firmware lacks this message.</source>
        <translation>其固件不支持此消息。</translation>
    </message>
    <message>
        <source>The device refused &quot;%1&quot;.</source>
        <translation>设备拒绝了“%1”。</translation>
    </message>
    <message>
        <source>Compressed from %1 bytes</source>
        <translation>由 %1 字节压缩而来</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP 端口</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>LiDAR type</source>
        <translation>激光雷达类型</translation>
    </message>
    <message>
        <source>This discards the device&apos;s present map and pose.</source>
        <translation>这会丢弃设备当前的地图和位姿。</translation>
    </message>
    <message>
        <source>This clears the device&apos;s point buffer without saving it.</source>
        <translation>这会清空设备的点缓冲区且不保存。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>复位</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>%1, port %2</source>
        <translation>%1，端口 %2</translation>
    </message>
    <message>
        <source>%1, %2 baud</source>
        <translation>%1，波特率 %2</translation>
    </message>
    <message>
        <source>x %1, y %2, z %3 m</source>
        <translation>x %1, y %2, z %3 m</translation>
    </message>
    <message>
        <source>J.MARPLE&apos;s SLAM computer, which streams odometry and 3D point clouds.</source>
        <translation>J.MARPLE 的 SLAM 计算机，实时传输里程计数据和 3D 点云。</translation>
    </message>
    <message>
        <source>The sensor that is plugged into the SLAMBOX. It takes effect after a restart.</source>
        <translation>接在 SLAMBOX 上的传感器。重启后生效。</translation>
    </message>
    <message>
        <source>baud</source>
        <translation>baud</translation>
    </message>
    <message>
        <source>Sends the pose to a flight controller.</source>
        <translation>将位姿发送给飞控。</translation>
    </message>
    <message>
        <source>Sends data on the serial port. While Ethernet is on too, clouds go only there.</source>
        <translation>通过串口发送数据。若以太网也已开启，点云只走以太网。</translation>
    </message>
    <message>
        <source>Sends data over UDP, on Ethernet and USB.</source>
        <translation>在以太网和 USB 上通过 UDP 发送数据。</translation>
    </message>
    <message>
        <source>MAVLink</source>
        <translation>MAVLink</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>以太网</translation>
    </message>
    <message>
        <source>LiDAR</source>
        <translation>激光雷达</translation>
    </message>
    <message>
        <source>Turning off %1 cuts the link in use. To get back, connect another way, or use the device&apos;s serial console.</source>
        <translation>关闭“%1”会中断正在使用的链路。如要恢复，请换一种方式连接，或使用设备的串口控制台。</translation>
    </message>
    <message>
        <source>A new baud rate cuts the link in use. Lidarscope will follow the device to it.</source>
        <translation>新的波特率会中断正在使用的链路。Lidarscope 会按新波特率重新连接设备。</translation>
    </message>
    <message>
        <source>A new port cuts the link in use. Lidarscope will follow the device to it.</source>
        <translation>新的端口会中断正在使用的链路。Lidarscope 会按新端口重新连接设备。</translation>
    </message>
    <message>
        <source>It was asked for.</source>
        <translation>这是指定使用的。</translation>
    </message>
    <message>
        <source>OpenGL 3.2 is not available.</source>
        <translation>OpenGL 3.2 不可用。</translation>
    </message>
    <message>
        <source>It was asked for, and runs on %1.</source>
        <translation>这是指定使用的，运行于 %1。</translation>
    </message>
    <message>
        <source>OpenGL runs only on the processor here (%1), which is slower.</source>
        <translation>此处 OpenGL 只能在处理器上运行（%1），速度较慢。</translation>
    </message>
    <message>
        <source>OpenGL runs on %1.</source>
        <translation>OpenGL 运行于 %1。</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>unsigned %1, signed %2</source>
        <translation>无符号 %1，有符号 %2</translation>
    </message>
    <message>
        <source>%1, float %2</source>
        <translation>%1，浮点 %2</translation>
    </message>
    <message>
        <source>1 B  ·  %1</source>
        <translation>1 B  ·  %1</translation>
    </message>
    <message>
        <source>%1  ·  Little-endian: %2  ·  Big-endian: %3</source>
        <translation>%1  ·  小端：%2  ·  大端：%3</translation>
    </message>
    <message>
        <source>First 4 of %1 B</source>
        <translation>%1 B 中的前 4 个</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>字节 %1</translation>
    </message>
    <message>
        <source>bytes %1 to %2</source>
        <translation>字节 %1 到 %2</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1，位 %2</translation>
    </message>
    <message>
        <source>%1, bits %2 to %3</source>
        <translation>%1，位 %2 到 %3</translation>
    </message>
    <message>
        <source>The limits in the profile cannot be used.</source>
        <translation>配置文件中的限值无法使用。</translation>
    </message>
    <message>
        <source>No measurements arrived, so this could not be judged.</source>
        <translation>未收到测量数据，无法判定。</translation>
    </message>
    <message>
        <source>No scans arrived, so this could not be judged.</source>
        <translation>未收到扫描数据，无法判定。</translation>
    </message>
    <message>
        <source>This device does not report the beams that hit nothing.</source>
        <translation>此设备不上报无回波的光束。</translation>
    </message>
    <message>
        <source>The device stayed connected.</source>
        <translation>设备一直保持连接。</translation>
    </message>
    <message>
        <source>The device reported good health.</source>
        <translation>设备报告健康状态良好。</translation>
    </message>
    <message>
        <source>The device reported a warning.</source>
        <translation>设备报告了警告。</translation>
    </message>
    <message>
        <source>The device reported an error.</source>
        <translation>设备报告了错误。</translation>
    </message>
    <message>
        <source>The device did not report its health.</source>
        <translation>设备未报告健康状态。</translation>
    </message>
    <message>
        <source>There was no failure, and no warning stands.</source>
        <translation>未发生故障，也没有未解除的警告。</translation>
    </message>
    <message>
        <source>No measurements arrived.</source>
        <translation>未收到测量数据。</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Clouds</source>
        <translation>点云</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>位姿</translation>
    </message>
    <message>
        <source>The profile demands no rate.</source>
        <translation>配置文件对频率没有要求。</translation>
    </message>
    <message>
        <source>This device does not number its messages.</source>
        <translation>此设备的消息没有序号。</translation>
    </message>
    <message>
        <source>Lost messages: %1, or %2 a minute (at most %3).</source>
        <translation>丢失消息：%1，即每分钟 %2（上限 %3）。</translation>
    </message>
    <message>
        <source>Damaged packets: %1. Runs of stray bytes: %2. That is %3 a minute (at most %4).</source>
        <translation>损坏的数据包：%1。杂散字节段：%2。合每分钟 %3（上限 %4）。</translation>
    </message>
    <message>
        <source>Beams returned from every direction that is scanned.</source>
        <translation>所有扫描方向均有回波。</translation>
    </message>
    <message>
        <source>No profile was given.</source>
        <translation>未指定配置文件。</translation>
    </message>
    <message>
        <source>The profile has no settings.</source>
        <translation>配置文件中没有设置。</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>不适用</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健康状态</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>诊断结果</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>丢包</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Valid returns</source>
        <translation>有效回波</translation>
    </message>
    <message>
        <source>Blind sectors</source>
        <translation>盲区</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>配置文件</translation>
    </message>
    <message>
        <source>The last scan, with the front at the top. The rings are %1 m apart, and blind sectors are shaded.</source>
        <translation>最后一圈扫描，上方为正前方。圆环间距 %1 m，阴影为盲区。</translation>
    </message>
    <message>
        <source>The points from above, with x at the top, from blue for low to red for high. The grid lines are %1 m apart.</source>
        <translation>点云俯视图，x 轴朝上，低处为蓝色，高处为红色。网格间距 %1 m。</translation>
    </message>
    <message>
        <source>The device passed the check.</source>
        <translation>设备通过了检查。</translation>
    </message>
    <message>
        <source>The device failed the check on: %1.</source>
        <translation>设备未通过以下检查项：%1。</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>设备信息</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Picture of the scan</source>
        <translation>扫描图</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>As in the profile</source>
        <translation>与配置文件一致</translation>
    </message>
    <message>
        <source>The profile has %1</source>
        <translation>配置文件中为 %1</translation>
    </message>
    <message>
        <source>Last readings</source>
        <translation>最后读数</translation>
    </message>
    <message>
        <source>Commissioning check: %1</source>
        <translation>调试验收检查：%1</translation>
    </message>
    <message>
        <source>Lidarscope %1 watched it for %2 s, at %3 UTC.</source>
        <translation>Lidarscope %1 于 %3 UTC 对其观察了 %2 s。</translation>
    </message>
    <message>
        <source>The device was disconnected during the check.</source>
        <translation>检查期间设备断开了连接。</translation>
    </message>
    <message>
        <source>The device is not connected, so its settings are not known.</source>
        <translation>设备未连接，无法得知其设置。</translation>
    </message>
    <message>
        <source>Watching the device for %1 s.</source>
        <translation>正在观察设备，时长 %1 s。</translation>
    </message>
    <message>
        <source>The check was cancelled, so there is no result.</source>
        <translation>检查已取消，没有结果。</translation>
    </message>
    <message>
        <source>The report would overwrite the profile.</source>
        <translation>报告会覆盖配置文件。</translation>
    </message>
    <message>
        <source>Also write a report, as one HTML file.</source>
        <translation>同时将报告写入单个 HTML 文件。</translation>
    </message>
    <message>
        <source>Demand the settings and the limits of this profile.</source>
        <translation>要求符合此配置文件的设置和限值。</translation>
    </message>
    <message>
        <source>Write config get SOURCE, config set SOURCE KEY=VALUE, or config save, diff or apply SOURCE PROFILE.json.</source>
        <translation>请写作 config get SOURCE、config set SOURCE KEY=VALUE，或 config save、diff 或 apply SOURCE PROFILE.json。</translation>
    </message>
    <message>
        <source>Read or write a device&apos;s settings, one by one or as a profile.</source>
        <translation>逐项或按配置文件读写设备的设置。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未做任何更改。</translation>
    </message>
    <message>
        <source>--language CODE before the command translates its messages: %1.</source>
        <translation>在命令前加上 --language CODE 可翻译其消息：%1。</translation>
    </message>
    <message>
        <source>Damaged packets left out: %1. Bytes that were no packet: %2.</source>
        <translation>已略去的损坏数据包：%1。不属于数据包的字节：%2。</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 point(s) to %2.</source>
        <translation>
            <numerusform>已将 %1 个点写入 %2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 pose(s) to %2.</source>
        <translation>
            <numerusform>已将 %1 个位姿写入 %2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 message(s) to %2.</source>
        <translation>
            <numerusform>已将 %1 条消息写入 %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes that have not been applied to the device are not in it.</source>
        <translation>其中不包含尚未应用到设备的更改。</translation>
    </message>
    <message>
        <source>Save a profile</source>
        <translation>保存配置文件</translation>
    </message>
    <message>
        <source>Chec&amp;k…</source>
        <translation>检查(&amp;K)…</translation>
    </message>
    <message>
        <source>Watch the device for some seconds, pass or fail it, and write a report</source>
        <translation>观察设备数秒，判定是否合格并生成报告</translation>
    </message>
    <message>
        <source>Save the settings as a &amp;profile…</source>
        <translation>将设置保存为配置文件(&amp;P)…</translation>
    </message>
    <message>
        <source>Compare or &amp;apply a profile…</source>
        <translation>比较或应用配置文件(&amp;A)…</translation>
    </message>
    <message>
        <source>Open a profile</source>
        <translation>打开配置文件</translation>
    </message>
    <message>
        <source>Serial device</source>
        <translation>串口设备</translation>
    </message>
    <message>
        <source>This tab has no device</source>
        <translation>此标签页没有设备</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>下一个标签页(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous tab</source>
        <translation>上一个标签页(&amp;P)</translation>
    </message>
    <message>
        <source>The language of the window: %1.</source>
        <translation>窗口的语言：%1。</translation>
    </message>
    <message>
        <source>It lasts as long as the connection.</source>
        <translation>仅在本次连接期间有效。</translation>
    </message>
    <message>
        <source>The device changed it again when a later setting was written.</source>
        <translation>写入后续设置时，设备再次更改了它。</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>设备未连接。</translation>
    </message>
    <message>
        <source>%1 is a password, which a profile must not hold.</source>
        <translation>%1 是密码，不得存入配置文件。</translation>
    </message>
    <message>
        <source>The profile is for the kind &quot;%1&quot;, and this device is of the kind &quot;%2&quot;.</source>
        <translation>配置文件适用于“%1”类型，而此设备的类型是“%2”。</translation>
    </message>
    <message>
        <source>This device has no such setting: %1.</source>
        <translation>此设备没有这些设置：%1。</translation>
    </message>
    <message>
        <source>The profile does not fit this device.</source>
        <translation>配置文件不适用于此设备。</translation>
    </message>
    <message>
        <source>The device matches the profile.</source>
        <translation>设备与配置文件一致。</translation>
    </message>
    <message>
        <source>Line %1 is neither UTF-8 nor UTF-16.</source>
        <translation>第 %1 行既不是 UTF-8 也不是 UTF-16。</translation>
    </message>
    <message>
        <source>Save the file with the encoding UTF-8.</source>
        <translation>请以 UTF-8 编码保存文件。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>The JSON is not valid at line %1: %2.</source>
        <translation>JSON 在第 %1 行无效：%2。</translation>
    </message>
    <message>
        <source>Look there and in the line before for a comment, or a missing or spare comma, bracket or quotation mark.</source>
        <translation>请检查该行及上一行是否有注释，或缺少、多出逗号、括号或引号。</translation>
    </message>
    <message>
        <source>Line %1 is nested more than %2 levels deep.</source>
        <translation>第 %1 行的嵌套超过 %2 层。</translation>
    </message>
    <message>
        <source>The file has more than %1 keys.</source>
        <translation>文件中的键超过 %1 个。</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; a second time.</source>
        <translation>第 %1 行重复出现了“%2”。</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>请删除其中一个。</translation>
    </message>
    <message>
        <source>It lacks the line &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>缺少 &quot;format&quot;: &quot;%1&quot; 这一行。</translation>
    </message>
    <message>
        <source>Save a profile from a device, and edit that.</source>
        <translation>请从设备保存一份配置文件，再编辑它。</translation>
    </message>
    <message>
        <source>&quot;version&quot; must be a whole number, such as %1.</source>
        <translation>“version”必须是整数，例如 %1。</translation>
    </message>
    <message>
        <source>It has version %1, and this Lidarscope reads up to version %2.</source>
        <translation>其版本为 %1，而此 Lidarscope 最高支持版本 %2。</translation>
    </message>
    <message>
        <source>A newer Lidarscope wrote it.</source>
        <translation>它由更新版本的 Lidarscope 写入。</translation>
    </message>
    <message>
        <source>Update Lidarscope.</source>
        <translation>请更新 Lidarscope。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be there, with keys and values between { and }.</source>
        <translation>必须包含“%1”，且键和值写在 { 与 } 之间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, text, true or false.</source>
        <translation>“%1”必须是数字、文本、true 或 false。</translation>
    </message>
    <message>
        <source>A profile has no &quot;%1&quot;.</source>
        <translation>配置文件中不存在“%1”这一项。</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must name the kind of device.</source>
        <translation>“kind”必须指明设备类型。</translation>
    </message>
    <message>
        <source>A profile takes at most %1 MiB.</source>
        <translation>配置文件最大为 %1 MiB。</translation>
    </message>
    <message>
        <source>%1 cannot be used as a profile.</source>
        <translation>%1 无法用作配置文件。</translation>
    </message>
    <message>
        <source>The device has reported no settings, so no profile was written.</source>
        <translation>设备未报告任何设置，因此未写入配置文件。</translation>
    </message>
    <message>
        <source>Saved the settings to %1.</source>
        <translation>设置已保存到 %1。</translation>
    </message>
    <message>
        <source>Left out as secret, unreported or not writable: %1.</source>
        <translation>因保密、未报告或不可写而略去：%1。</translation>
    </message>
    <message>
        <source>Put the kind of device before a port, as in rplidar:%1 or auto:%1, or name the protocol of a pipe with --protocol.</source>
        <translation>请在端口前加上设备类型，如 rplidar:%1 或 auto:%1；若是管道，请用 --protocol 指定协议。</translation>
    </message>
    <message>
        <source>These bytes belong to no packet of this protocol.</source>
        <translation>这些字节不属于此协议的任何数据包。</translation>
    </message>
    <message>
        <source>The packet is cut short: some of its bytes never arrived.</source>
        <translation>数据包被截断：部分字节未到达。</translation>
    </message>
    <message>
        <source>The checksum does not match: the packet was damaged on its way.</source>
        <translation>校验和不匹配：数据包在传输中损坏。</translation>
    </message>
    <message>
        <source>The length does not fit this type of packet or what it holds.</source>
        <translation>长度与此类数据包或其内容不符。</translation>
    </message>
    <message>
        <source>The packet declares a size past the limit that Lidarscope accepts.</source>
        <translation>数据包声明的大小超过了 Lidarscope 的上限。</translation>
    </message>
    <message>
        <source>The packet arrived whole, but its contents break the rules of the protocol.</source>
        <translation>数据包完整到达，但内容不符合协议规则。</translation>
    </message>
    <message>
        <source>The compressed data does not inflate to its declared size.</source>
        <translation>压缩数据解压后与声明的大小不符。</translation>
    </message>
    <message>
        <source>Bytes were lost or damaged here. These samples have no checksum and do not agree with their neighbours, so they are left out.</source>
        <translation>此处有字节丢失或损坏。这些采样点没有校验和，且与相邻点不一致，因此被略去。</translation>
    </message>
    <message>
        <source>Some fragments of this message never arrived, so it is left out.</source>
        <translation>此消息的部分分片未到达，因此被略去。</translation>
    </message>
    <message>
        <source>This answers no request that is waiting: it is late, or meant for another program.</source>
        <translation>它不对应任何等待中的请求：可能来得太迟，或是发给其他程序的。</translation>
    </message>
    <message>
        <source>The stream fills the serial line, so measurements come late or not at all.</source>
        <translation>数据流占满了串口线路，导致测量数据延迟或丢失。</translation>
    </message>
    <message>
        <source>%1 baud is too low a rate for it.</source>
        <translation>波特率 %1 对它来说太低。</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
    <message>
        <source>Found %1 at %2 baud.</source>
        <translation>在波特率 %2 下找到 %1。</translation>
    </message>
    <message>
        <source>Sends random bytes in place of its protocol.</source>
        <translation>发送随机字节而非其协议。</translation>
    </message>
    <message>
        <source>Answers, but sends no measurements.</source>
        <translation>有应答，但不发送测量数据。</translation>
    </message>
    <message>
        <source>Sends its first measurement 2.2 s late.</source>
        <translation>首个测量数据延迟 2.2 s 发送。</translation>
    </message>
    <message>
        <source>Has no port at the path that it gives.</source>
        <translation>所给路径上没有串口。</translation>
    </message>
    <message>
        <source>Has a port that only root may open.</source>
        <translation>串口只有 root 才能打开。</translation>
    </message>
    <message>
        <source>Loses its port in mid-packet after 2 s of data, and is back 3 s later.</source>
        <translation>发送 2 s 数据后串口在数据包中途消失，3 s 后恢复。</translation>
    </message>
    <message>
        <source>Is set to another baud rate than its usual one.</source>
        <translation>波特率被设为非常用值。</translation>
    </message>
    <message>
        <source>Is set to 115200 baud, and loses what that rate cannot carry.</source>
        <translation>波特率被设为 115200，超出该速率的数据会丢失。</translation>
    </message>
    <message>
        <source>No link to the pseudo-terminal could be made in the temporary folder.</source>
        <translation>无法在临时文件夹中创建指向伪终端的链接。</translation>
    </message>
    <message numerus="yes">
        <source>Scan %1, %n point(s)</source>
        <translation>
            <numerusform>扫描 %1，%n 个点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n number(s), not %2.</source>
        <translation>
            <numerusform>%1 有 %n 个数字，而不是 %2 个。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n value(s), not %2.</source>
        <translation>
            <numerusform>%1 有 %n 个值，而不是 %2 个。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beam(s)</source>
        <translation>
            <numerusform>%n 条光束</numerusform>
        </translation>
    </message>
    <message>
        <source>Speed</source>
        <comment>travel</comment>
        <translation>速度</translation>
    </message>
    <message>
        <source>Adapters of this make cannot be told apart, so if it is now one of these, open that port: %1.</source>
        <translation>这种型号的适配器彼此无法区分，如果它现在是以下之一，请打开该串口：%1。</translation>
    </message>
    <message>
        <source>Another adapter now has that name: to use it, disconnect and connect.</source>
        <translation>该名称现在属于另一个适配器：如要使用它，请断开后重新连接。</translation>
    </message>
    <message>
        <source>The port %1 has gone.</source>
        <translation>串口 %1 已消失。</translation>
    </message>
    <message>
        <source>The device was unplugged or lost its power.</source>
        <translation>设备被拔出或已断电。</translation>
    </message>
    <message>
        <source>Plug it back in, and it is picked up again.</source>
        <translation>重新插入后会自动恢复连接。</translation>
    </message>
    <message>
        <source>Check the device&apos;s power, and the cable or WiFi.</source>
        <translation>请检查设备的电源以及线缆或 WiFi。</translation>
    </message>
    <message>
        <source>Check the cable or WiFi, and that the device is powered.</source>
        <translation>请检查线缆或 WiFi，并确认设备已通电。</translation>
    </message>
    <message>
        <source>Unless a router leads there, join the device&apos;s WiFi, or give the interface that it is plugged into the address %1 with the netmask 255.255.255.0.</source>
        <translation>若没有路由器通往该子网，请加入设备的 WiFi，或将所连网口的地址设为 %1，子网掩码设为 255.255.255.0。</translation>
    </message>
    <message>
        <source>It sends its data to another program that has asked since, or has stopped sending.</source>
        <translation>它把数据发给了后来请求的其他程序，或已停止发送。</translation>
    </message>
    <message>
        <source>Close other programs that use it, then stop and start it here.</source>
        <translation>请关闭使用它的其他程序，然后在此停止并重新启动它。</translation>
    </message>
    <message>
        <source>Its replies are small, but its data comes in jumbo frames, which this link may drop.</source>
        <translation>其应答很小，但数据使用巨型帧，此链路可能会将其丢弃。</translation>
    </message>
    <message>
        <source>Raise the MTU of this computer&apos;s interface, and of any switch, to 9000.</source>
        <translation>请将本机网口及所有交换机的 MTU 提高到 9000。</translation>
    </message>
    <message>
        <source>Raise the MTU of this computer&apos;s interface, and of any switch, to 9000, or lower the unit&apos;s MTU to 1500.</source>
        <translation>请将本机网口及所有交换机的 MTU 提高到 9000，或将设备的 MTU 降到 1500。</translation>
    </message>
    <message>
        <source>Is scanning before any request, and goes on for a moment after a stop.</source>
        <translation>未收到请求就已在扫描，停止后还会持续片刻。</translation>
    </message>
    <message>
        <source>Is deaf for 2 s after a reset, and prints no text.</source>
        <translation>复位后 2 s 内不接收命令，也不输出文本。</translation>
    </message>
    <message>
        <source>Is silent for 5 s whenever its motor starts.</source>
        <translation>每次电机启动后静默 5 s。</translation>
    </message>
    <message>
        <source>Misses the first scan request after its motor starts.</source>
        <translation>漏掉电机启动后的第一个扫描请求。</translation>
    </message>
    <message>
        <source>Scans in standard mode, and loses 1 to 4 bytes now and then.</source>
        <translation>以标准模式扫描，不时丢失 1 到 4 个字节。</translation>
    </message>
    <message>
        <source>Scans in standard mode, and loses 20 nodes at the start of every other turn.</source>
        <translation>以标准模式扫描，每隔一圈在开头丢失 20 个采样点。</translation>
    </message>
    <message>
        <source>Scans in standard mode, and leaves the flag out of one turn in 130.</source>
        <translation>以标准模式扫描，每 130 圈有一圈缺少起始标志。</translation>
    </message>
    <message>
        <source>Is an A1 whose motor follows the DTR line alone.</source>
        <translation>是一台电机只受 DTR 信号线控制的 A1。</translation>
    </message>
    <message>
        <source>Is an A2 whose motor stands until it gets a PWM command.</source>
        <translation>是一台收到 PWM 命令前电机不转的 A2。</translation>
    </message>
    <message>
        <source>Sees a post 1 m away at 0°, one 0.5 m away at 90°, and a round wall at 3 m.</source>
        <translation>在 0° 方向 1 m 处和 90° 方向 0.5 m 处各有一根立柱，3 m 处有一圈圆墙。</translation>
    </message>
    <message>
        <source>Scans in express mode, whose start bit marks no revolution.</source>
        <translation>以高速模式扫描，其起始位不表示新的一圈。</translation>
    </message>
    <message>
        <source>Has no list of scan modes.</source>
        <translation>没有扫描模式列表。</translation>
    </message>
    <message>
        <source>Has neither express mode nor sample times.</source>
        <translation>既没有高速模式，也没有采样时间。</translation>
    </message>
    <message>
        <source>Reports an error and does not scan until it is reset.</source>
        <translation>报告错误，复位前不扫描。</translation>
    </message>
    <message>
        <source>Enters a protection stop after its first second of scanning.</source>
        <translation>扫描一秒后进入保护性停机。</translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) from %1°</source>
        <translation>
            <numerusform>自 %1° 起的 %n 个采样点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) in %1</source>
        <translation>
            <numerusform>%1 中的 %n 个点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n line(s), not %2.</source>
        <translation>
            <numerusform>%1 有 %n 行，而不是 %2 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, intensity %2</source>
        <translation>%1，强度 %2</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1° left</source>
        <translation>左 %1°</translation>
    </message>
    <message>
        <source>%1° right</source>
        <translation>右 %1°</translation>
    </message>
    <message>
        <source>%1 has more than %2 scans.</source>
        <translation>%1 的扫描超过 %2 帧。</translation>
    </message>
    <message>
        <source>Give a part of the log.</source>
        <translation>请只提供日志的一部分。</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1 超过 %2 个字符。</translation>
    </message>
    <message>
        <source>%1: %2 is too large for a pose.</source>
        <translation>%1：%2 对位姿来说过大。</translation>
    </message>
    <message>
        <source>It is longer than %1 lines.</source>
        <translation>它超过了 %1 行。</translation>
    </message>
    <message>
        <source>A point has more than %1 values.</source>
        <translation>单个点的值超过 %1 个。</translation>
    </message>
    <message>
        <source>%1 takes more than %2 MiB to unpack, the limit for compressed PCD.</source>
        <translation>解压 %1 所需的内存超过压缩 PCD 的上限 %2 MiB。</translation>
    </message>
    <message>
        <source>%1: %2 Hz (at least %3 Hz).</source>
        <translation>%1：%2 Hz（下限 %3 Hz）。</translation>
    </message>
    <message>
        <source>%1: %2 Hz, which is less than %3 Hz.</source>
        <translation>%1：%2 Hz，低于 %3 Hz。</translation>
    </message>
    <message>
        <source>They paused for %1 s, which is more than %2 s.</source>
        <translation>数据中断了 %1 s，超过 %2 s。</translation>
    </message>
    <message>
        <source>%1 % of the beams returned (at least %2 %).</source>
        <translation>%1 % 的光束有回波（下限 %2 %）。</translation>
    </message>
    <message>
        <source>The widest is %1° (at most %2°), from %3° to %4° counter-clockwise from the front.</source>
        <translation>最宽的盲区为 %1°（上限 %2°），位于自正前方逆时针 %3° 至 %4°。</translation>
    </message>
    <message>
        <source>%1 has no table of samples.</source>
        <translation>%1 没有采样点表。</translation>
    </message>
    <message>
        <source>%1 has no serial port.</source>
        <translation>%1 没有串口。</translation>
    </message>
    <message>
        <source>%1 does not announce itself on this kind of link.</source>
        <translation>%1 不会在这种链路上发出通告。</translation>
    </message>
    <message>
        <source>Recording</source>
        <comment>what a job is doing</comment>
        <translation>正在录制</translation>
    </message>
    <message>
        <source>A text editor has saved the file, which destroys binary data.</source>
        <translation>该文件曾被文本编辑器保存，二进制数据因此被破坏。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; with the time</source>
        <translation>“%1”，带时间</translation>
    </message>
    <message>
        <source>&quot;%1&quot; with no time</source>
        <translation>“%1”，不带时间</translation>
    </message>
    <message>
        <source>%1 takes no more data.</source>
        <translation>%1 不再接收数据。</translation>
    </message>
    <message>
        <source>The interface on the device&apos;s subnet, %1, has no link.</source>
        <translation>位于设备所在子网的网络接口 %1 没有链路。</translation>
    </message>
    <message>
        <source>This computer has no address on the device&apos;s subnet, nor on any other.</source>
        <translation>本机在设备所在子网及其他任何子网中都没有地址。</translation>
    </message>
    <message>
        <source>This computer has no address on the device&apos;s subnet, only %1.</source>
        <translation>本机在设备所在子网中没有地址，只有 %1。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no port</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>Streams the images that you choose, which appear under Cameras.</source>
        <translation>传输所选的图像，显示在“相机”页中。</translation>
    </message>
    <message>
        <source>Ends all image streams. The lidar goes on.</source>
        <translation>结束所有图像流。激光雷达继续运行。</translation>
    </message>
    <message>
        <source>Lists the calibration that the unit has reported.</source>
        <translation>列出设备上报的标定数据。</translation>
    </message>
    <message>
        <source>The picture is empty or cannot be encoded, so no file was written.</source>
        <translation>图片为空或无法编码，因此没有写入文件。</translation>
    </message>
    <message>
        <source>Applied before that: %1.</source>
        <translation>此前已应用：%1。</translation>
    </message>
    <message>
        <source>This cuts the link</source>
        <translation>这会中断链路</translation>
    </message>
    <message>
        <source>Apply anyway</source>
        <translation>仍然应用</translation>
    </message>
    <message>
        <source>macOS also says this when Lidarscope may not use the local network.</source>
        <translation>当 Lidarscope 无权使用本地网络时，macOS 也会这样报告。</translation>
    </message>
    <message>
        <source>Allow it in System Settings &gt; Privacy &amp; Security &gt; Local Network. If it is allowed: %1</source>
        <translation>请在“系统设置 &gt; 隐私与安全性 &gt; 本地网络”中允许访问。如已允许：%1</translation>
    </message>
    <message>
        <source>%1 is no recording or capture, and the check needs one of those or a device.</source>
        <translation>%1 不是录制文件或抓包，而检查需要其中之一或一台设备。</translation>
    </message>
    <message>
        <source>%1 holds too little to judge the device by.</source>
        <translation>%1 的内容太少，无法据此评判设备。</translation>
    </message>
    <message>
        <source>Record at least %1 s of measurements.</source>
        <translation>请至少录制 %1 秒的测量数据。</translation>
    </message>
    <message>
        <source>This file does not tell whether the device stayed connected.</source>
        <translation>此文件无法说明设备是否一直保持连接。</translation>
    </message>
    <message>
        <source>A recording does not hold all of a device&apos;s settings.</source>
        <translation>录制文件不包含设备的全部设置。</translation>
    </message>
    <message>
        <source>Watch a device for so many seconds, not %1, or judge only so much of a recording.</source>
        <translation>观察设备这么多秒（而非 %1 秒），或只评判录制文件的这么多秒。</translation>
    </message>
    <message>
        <source>Watch a device for some seconds, or read its recording, and pass or fail it.</source>
        <translation>观察设备数秒或读取其录制文件，并判定是否合格。</translation>
    </message>
    <message>
        <source>A log of scans has no packets to decode.</source>
        <translation>扫描日志中没有可解码的数据包。</translation>
    </message>
    <message>
        <source>Watch a device for so many seconds, or read only so much of a recording.</source>
        <translation>观察设备这么多秒，或只读取录制文件的这么多秒。</translation>
    </message>
    <message>
        <source>Print states, findings, changed settings and actions as lines of JSON.</source>
        <translation>以 JSON 行打印状态、诊断结果、更改的设置和操作。</translation>
    </message>
    <message>
        <source>Measurements left out, as the disk was too slow: %1.</source>
        <translation>因磁盘太慢而略去的测量：%1。</translation>
    </message>
    <message>
        <source>--verbose prints a log on standard error.</source>
        <translation>--verbose 将日志打印到标准错误。</translation>
    </message>
    <message>
        <source>Packets left out, as the output was not read in time: %1.</source>
        <translation>因输出未被及时读取而略去的数据包：%1。</translation>
    </message>
    <message>
        <source>Print a log on standard error.</source>
        <translation>将日志打印到标准错误。</translation>
    </message>
    <message>
        <source>Packets missing from the recording: %1.</source>
        <translation>录制文件中缺失的数据包：%1。</translation>
    </message>
    <message>
        <source>The disk was too slow. The device is not to blame.</source>
        <translation>磁盘太慢。这不是设备的问题。</translation>
    </message>
    <message>
        <source>Record to a faster disk.</source>
        <translation>请录制到更快的磁盘。</translation>
    </message>
    <message>
        <source>%1 is being recorded to.</source>
        <translation>正在录制到 %1。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请换一个名称。</translation>
    </message>
    <message>
        <source>There are no packets to save.</source>
        <translation>没有可保存的数据包。</translation>
    </message>
    <message>
        <source>Lines left out here, as nothing read them: %1.</source>
        <translation>因无人读取而在此略去的行：%1。</translation>
    </message>
    <message>
        <source>Packets and measurements missing from this tab: %1.</source>
        <translation>此标签页中缺失的数据包和测量：%1。</translation>
    </message>
    <message>
        <source>This computer did not keep up. The device is not to blame.</source>
        <translation>本机处理不及。这不是设备的问题。</translation>
    </message>
    <message>
        <source>Close programs that keep the processor busy.</source>
        <translation>请关闭占用处理器的程序。</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>已完成。</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>数据包</translation>
    </message>
    <message>
        <source>Data rate</source>
        <translation>数据速率</translation>
    </message>
    <message>
        <source>kB/s</source>
        <translation>kB/s</translation>
    </message>
    <message>
        <source>Listening at %1 baud</source>
        <translation>正在以波特率 %1 监听</translation>
    </message>
    <message>
        <source>Asking for %1 at %2 baud</source>
        <translation>正在以波特率 %2 查询 %1</translation>
    </message>
    <message>
        <source>The port %1 opened, but none of these kinds of device answered: %2.</source>
        <translation>串口 %1 已打开，但以下类型的设备均未应答：%2。</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are another protocol, or are sent at another baud rate.</source>
        <translation>能收到字节，但属于其他协议，或波特率不同。</translation>
    </message>
    <message>
        <source>Check that this is the right port.</source>
        <translation>请确认端口是否正确。</translation>
    </message>
    <message>
        <source>Nothing arrives at all.</source>
        <translation>完全收不到数据。</translation>
    </message>
    <message>
        <source>Check that this is the right port, and that the device is connected and powered.</source>
        <translation>请确认端口正确，且设备已连接并通电。</translation>
    </message>
    <message>
        <source>When they are needed</source>
        <translation>需要时</translation>
    </message>
    <message>
        <source>%1 is compressed, and is damaged or cut short.</source>
        <translation>%1 是压缩文件，且已损坏或被截断。</translation>
    </message>
    <message>
        <source>Copy it again, or unpack what there is with zcat.</source>
        <translation>请重新复制，或用 zcat 解压现有部分。</translation>
    </message>
    <message>
        <source>Its length does not fit its counts of ranges and remissions.</source>
        <translation>其长度与距离值和反射值的数量不符。</translation>
    </message>
    <message>
        <source>%1 has no FLASER or ROBOTLASER1 lines.</source>
        <translation>%1 中没有 FLASER 或 ROBOTLASER1 行。</translation>
    </message>
    <message>
        <source>It is not a CARMEN log, or logs its laser in another form.</source>
        <translation>它不是 CARMEN 日志，或以其他形式记录激光数据。</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>位置 x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>位置 y</translation>
    </message>
    <message>
        <source>Position z</source>
        <translation>位置 z</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>航向</translation>
    </message>
</context>
<context>
    <name>lidarscope::ThemeMenu</name>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
</context>
<context>
    <name>lidarscope::TypeCounts</name>
    <message>
        <source>Packets by type</source>
        <translation>按类型统计数据包</translation>
    </message>
    <message>
        <source>Rates are those of the two seconds before the latest packet. Double-click a type to filter by it.</source>
        <translation>速率按最新数据包之前的两秒计算。双击某个类型可按它过滤。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Per s</source>
        <translation>每秒</translation>
    </message>
    <message>
        <source>kB/s</source>
        <translation>kB/s</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>损坏</translation>
    </message>
</context>
<context>
    <name>lidarscope::WebSocketLink</name>
    <message>
        <source>A message from %1 is larger than the %2 KiB that Lidarscope accepts.</source>
        <translation>来自 %1 的消息超过了 Lidarscope 的上限 %2 KiB。</translation>
    </message>
    <message>
        <source>%1 closed the WebSocket, or did not accept one.</source>
        <translation>%1 关闭了 WebSocket，或未接受 WebSocket 连接。</translation>
    </message>
</context>
<context>
    <name>lidarscope::WifiDialog</name>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Retry the other way</source>
        <translation>换一种方式重试</translation>
    </message>
    <message>
        <source>Connect again</source>
        <translation>重新连接</translation>
    </message>
    <message>
        <source>Open this device</source>
        <translation>打开此设备</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Set up WiFi over Bluetooth</source>
        <translation>通过蓝牙配置 WiFi</translation>
    </message>
    <message>
        <source>1  Scanner</source>
        <translation>1  扫描仪</translation>
    </message>
    <message>
        <source>2  Network</source>
        <translation>2  网络</translation>
    </message>
    <message>
        <source>3  Open</source>
        <translation>3  打开</translation>
    </message>
    <message>
        <source>Show Bluetooth &amp;traffic</source>
        <translation>显示蓝牙通信(&amp;T)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Open the scanner on the network that it is on now</source>
        <translation>在扫描仪当前所在的网络上打开它</translation>
    </message>
    <message>
        <source>Stopped waiting. The scanner may still act on what was sent.</source>
        <translation>已停止等待。扫描仪仍可能执行已发送的命令。</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>加入</translation>
    </message>
    <message>
        <source>Searching over Bluetooth…</source>
        <translation>正在通过蓝牙搜索…</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>正在连接 %1…</translation>
    </message>
    <message>
        <source>The scanner is looking for networks…</source>
        <translation>扫描仪正在搜索网络…</translation>
    </message>
    <message>
        <source>Switching to &quot;%1&quot;…</source>
        <translation>正在切换到“%1”…</translation>
    </message>
    <message>
        <source>The scanner will leave &quot;%1&quot;, and forget its password.</source>
        <translation>扫描仪将断开“%1”并忘记其密码。</translation>
    </message>
    <message>
        <source>The scanner will forget &quot;%1&quot; and its password.</source>
        <translation>扫描仪将忘记“%1”及其密码。</translation>
    </message>
    <message>
        <source>Forget the network</source>
        <translation>忘记网络</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>忘记</translation>
    </message>
    <message>
        <source>Forgetting &quot;%1&quot;…</source>
        <translation>正在忘记“%1”…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Joining &quot;%1&quot;… A refusal can take half a minute to show.</source>
        <translation>正在加入“%1”… 若被拒绝，可能要半分钟才会显示。</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaConnection</name>
    <message>
        <source>Feima scanner</source>
        <translation>Feima 扫描仪</translation>
    </message>
    <message>
        <source>Reading the scanner&apos;s state</source>
        <translation>正在读取扫描仪状态</translation>
    </message>
    <message>
        <source>The scanner&apos;s path cannot be shown, as its pose stream did not open.</source>
        <translation>位姿数据流未能打开，无法显示扫描仪的轨迹。</translation>
    </message>
    <message>
        <source>The scanner answers, but no point stream opens on port %1 or %2.</source>
        <translation>扫描仪有应答，但端口 %1 和 %2 上的点云数据流均未能打开。</translation>
    </message>
    <message>
        <source>It may open them only during a job, or a firewall is in the way.</source>
        <translation>它可能只在作业期间开放这些端口，或被防火墙拦截。</translation>
    </message>
    <message>
        <source>Start a job, or check the ports in the address.</source>
        <translation>请开始作业，或检查地址中的端口。</translation>
    </message>
    <message>
        <source>The job is still running on the scanner.</source>
        <translation>作业仍在扫描仪上进行。</translation>
    </message>
    <message>
        <source>The scanner may still be saving the job. Do not power it off yet.</source>
        <translation>扫描仪可能仍在保存作业，请暂勿关机。</translation>
    </message>
    <message>
        <source>Points still arrive, but the scanner answers no calls.</source>
        <translation>仍能收到点，但扫描仪不应答任何调用。</translation>
    </message>
    <message>
        <source>If this lasts, end the job with the scanner&apos;s own button.</source>
        <translation>若持续如此，请用扫描仪上的按键结束作业。</translation>
    </message>
    <message>
        <source>The WebSocket is not open, so calls go over HTTP and changes show a little later.</source>
        <translation>WebSocket 未打开，调用改走 HTTP，变化会稍晚显示。</translation>
    </message>
    <message>
        <source>No job is running, so there are no points.</source>
        <translation>没有正在进行的作业，因此没有点。</translation>
    </message>
    <message>
        <source>Start a job.</source>
        <translation>请开始作业。</translation>
    </message>
    <message>
        <source>The stream is open, but no points arrive.</source>
        <translation>数据流已打开，但收不到点。</translation>
    </message>
    <message>
        <source>The scanner is not mapping in real time, or its LiDAR has a fault.</source>
        <translation>扫描仪未在实时建图，或其激光雷达有故障。</translation>
    </message>
    <message>
        <source>Check that a job is running, and look at the status words.</source>
        <translation>请确认作业正在进行，并查看状态字。</translation>
    </message>
    <message>
        <source>This scanner does not have %1.</source>
        <translation>此扫描仪不支持 %1。</translation>
    </message>
    <message>
        <source>A job is running, or is still being saved.</source>
        <translation>作业正在进行或仍在保存。</translation>
    </message>
    <message>
        <source>Its model or firmware lacks that method.</source>
        <translation>其型号或固件没有该方法。</translation>
    </message>
    <message>
        <source>%1 could not be sent.</source>
        <translation>未能发送 %1。</translation>
    </message>
    <message>
        <source>The reply to %1 could not be read.</source>
        <translation>无法解析对 %1 的应答。</translation>
    </message>
    <message>
        <source>The scanner did not answer %1.</source>
        <translation>扫描仪未应答 %1。</translation>
    </message>
    <message>
        <source>It may or may not have done it. It was not sent again.</source>
        <translation>无法确定是否已执行。未重新发送。</translation>
    </message>
    <message>
        <source>The scanner refused %1.</source>
        <translation>扫描仪拒绝了 %1。</translation>
    </message>
    <message>
        <source>It says: &quot;%1&quot;.</source>
        <translation>它返回：“%1”。</translation>
    </message>
    <message>
        <source>Look at the status words, the battery and the free storage.</source>
        <translation>请查看状态字、电池和剩余存储空间。</translation>
    </message>
    <message>
        <source>The scanner does not know the time zone &quot;%1&quot;.</source>
        <translation>扫描仪不识别时区“%1”。</translation>
    </message>
    <message>
        <source>Give it by its city, as in Asia/Shanghai.</source>
        <translation>请按城市指定，如 Asia/Shanghai。</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1 需要 %2 的值。</translation>
    </message>
    <message>
        <source>Writing the settings: %1</source>
        <translation>正在写入设置：%1</translation>
    </message>
    <message>
        <source>The scanner acknowledged the change, but reads back otherwise: %1.</source>
        <translation>扫描仪已确认更改，但回读结果不同：%1。</translation>
    </message>
    <message>
        <source>Check the value, and try again while no job is running.</source>
        <translation>请检查该值，并在没有作业时重试。</translation>
    </message>
    <message>
        <source>The scanner acknowledged %1, which could not be read back.</source>
        <translation>扫描仪已确认 %1，但无法回读。</translation>
    </message>
    <message>
        <source>The request was sent once. No answer came, as when the scanner has obeyed it at once.</source>
        <translation>请求已发送一次。没有收到应答，扫描仪立即执行时就会如此。</translation>
    </message>
    <message>
        <source>The job has started. The scanner warms up first.</source>
        <translation>作业已开始。扫描仪会先预热。</translation>
    </message>
    <message>
        <source>The job has ended. Do not power off until the scanner has saved it.</source>
        <translation>作业已结束。扫描仪保存完毕之前请勿关机。</translation>
    </message>
    <message>
        <source>The scanner acknowledged the request, but does not list its control points.</source>
        <translation>扫描仪已确认请求，但不提供控制点列表。</translation>
    </message>
    <message>
        <source>The control point is renamed.</source>
        <translation>控制点已重命名。</translation>
    </message>
    <message>
        <source>The control point is removed.</source>
        <translation>控制点已删除。</translation>
    </message>
    <message>
        <source>The control point is recorded.</source>
        <translation>控制点已记录。</translation>
    </message>
    <message>
        <source>The scanner acknowledged the request, but its list of control points does not show it yet.</source>
        <translation>扫描仪已确认请求，但其控制点列表尚未更新。</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaDecoder</name>
    <message>
        <source>Stream</source>
        <translation>数据流</translation>
    </message>
    <message>
        <source>Version 2</source>
        <translation>版本 2</translation>
    </message>
    <message>
        <source>Version 1, aligned</source>
        <translation>版本 1，对齐</translation>
    </message>
    <message>
        <source>Version 1, packed</source>
        <translation>版本 1，紧凑</translation>
    </message>
    <message>
        <source>A reply came late or twice, and was ignored.</source>
        <translation>有应答迟到或重复，已忽略。</translation>
    </message>
    <message>
        <source>The scanner is busy, or the WiFi is weak.</source>
        <translation>扫描仪繁忙，或 WiFi 信号弱。</translation>
    </message>
    <message>
        <source>A reply with an unknown id (%1) was ignored.</source>
        <translation>已忽略 ID 未知（%1）的应答。</translation>
    </message>
    <message>
        <source>No request was sent with that id.</source>
        <translation>未曾发送过该 ID 的请求。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Clock ahead by</source>
        <translation>时钟超前</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>A message from the scanner is too large or too deeply nested, and was ignored.</source>
        <translation>扫描仪的一条消息过大或嵌套过深，已忽略。</translation>
    </message>
    <message>
        <source>A message from the scanner is not the JSON that it should be, and was ignored.</source>
        <translation>扫描仪的一条消息不是应有的 JSON，已忽略。</translation>
    </message>
    <message>
        <source>The inspector shows it.</source>
        <translation>可在分析器中查看。</translation>
    </message>
    <message>
        <source>A record of the stream was left out.</source>
        <translation>数据流中的一条记录被略去。</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaEmulator</name>
    <message>
        <source>Refuses the WebSocket, and answers only over HTTP.</source>
        <translation>拒绝 WebSocket，只通过 HTTP 应答。</translation>
    </message>
    <message>
        <source>Refuses connections to the stream ports.</source>
        <translation>拒绝连接数据流端口。</translation>
    </message>
    <message>
        <source>Sends broken JSON, and replies that nobody asked for.</source>
        <translation>发送损坏的 JSON 和无人请求的应答。</translation>
    </message>
    <message>
        <source>Answers every change of a setting with a failure.</source>
        <translation>对每次设置更改都返回失败。</translation>
    </message>
    <message>
        <source>Acknowledges changes of settings, and does not apply them.</source>
        <translation>确认设置更改，但不应用。</translation>
    </message>
    <message>
        <source>Reports a battery that is nearly empty.</source>
        <translation>报告电池即将耗尽。</translation>
    </message>
    <message>
        <source>Reports that its LiDAR is disconnected.</source>
        <translation>报告其激光雷达已断开。</translation>
    </message>
    <message>
        <source>Fails each new job at the end of its warm-up.</source>
        <translation>每个新作业都在预热结束时失败。</translation>
    </message>
    <message>
        <source>A Feima scanner has no serial port.</source>
        <translation>Feima 扫描仪没有串口。</translation>
    </message>
    <message>
        <source>Let the emulator listen on a TCP port.</source>
        <translation>请让模拟器监听 TCP 端口。</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima_wifi::BleLink</name>
    <message>
        <source>The command is longer than the %1 bytes that this Bluetooth link carries.</source>
        <translation>命令超过了此蓝牙链路可传输的 %1 字节。</translation>
    </message>
    <message>
        <source>Use a network with a shorter name and password, or another Bluetooth adapter.</source>
        <translation>请使用名称和密码更短的网络，或换一个蓝牙适配器。</translation>
    </message>
    <message>
        <source>%1 does not have the Bluetooth characteristic %2.</source>
        <translation>%1 没有蓝牙特征 %2。</translation>
    </message>
    <message>
        <source>Its firmware differs from the vendor&apos;s description.</source>
        <translation>其固件与厂商的说明不一致。</translation>
    </message>
    <message>
        <source>%1 does not offer WiFi set-up over Bluetooth.</source>
        <translation>%1 不支持通过蓝牙配置 WiFi。</translation>
    </message>
    <message>
        <source>It is not a scanner, or is a model that makes its own hotspot.</source>
        <translation>它不是扫描仪，或是自建热点的型号。</translation>
    </message>
    <message>
        <source>Check the serial number on the scanner&apos;s label.</source>
        <translation>请核对扫描仪标签上的序列号。</translation>
    </message>
    <message>
        <source>%1 refused a write to %2.</source>
        <translation>%1 拒绝了对 %2 的写入。</translation>
    </message>
    <message>
        <source>%1 refused a read of %2.</source>
        <translation>%1 拒绝了对 %2 的读取。</translation>
    </message>
    <message>
        <source>It may want to be paired first, or the link may be too small for the command.</source>
        <translation>可能需要先配对，或链路容纳不下该命令。</translation>
    </message>
    <message>
        <source>Pair it in the system&apos;s Bluetooth settings, then try again.</source>
        <translation>请在系统的蓝牙设置中配对后重试。</translation>
    </message>
    <message>
        <source>The Bluetooth link to %1 was lost.</source>
        <translation>与 %1 的蓝牙链路已中断。</translation>
    </message>
    <message>
        <source>The scanner went out of range or restarted, or Bluetooth was switched off.</source>
        <translation>扫描仪超出范围或已重启，或蓝牙被关闭。</translation>
    </message>
    <message>
        <source>Connect again and look at its status: it may have carried out the last command.</source>
        <translation>请重新连接并查看其状态：它可能已执行上一条命令。</translation>
    </message>
    <message>
        <source>%1 did not accept a Bluetooth connection.</source>
        <translation>%1 未接受蓝牙连接。</translation>
    </message>
    <message>
        <source>Set &quot;ControllerMode = le&quot; in /etc/bluetooth/main.conf, and run &quot;systemctl restart bluetooth&quot;. Headsets and other classic devices then stop working.</source>
        <translation>请在 /etc/bluetooth/main.conf 中设置“ControllerMode = le”，然后运行“systemctl restart bluetooth”。此后耳机等经典蓝牙设备将无法使用。</translation>
    </message>
    <message>
        <source>It advertises classic Bluetooth too, and Linux prefers that to Bluetooth LE.</source>
        <translation>它还广播支持经典蓝牙，而 Linux 会优先使用经典蓝牙而非低功耗蓝牙。</translation>
    </message>
    <message>
        <source>If that is set already: %1</source>
        <translation>如已这样设置：%1</translation>
    </message>
    <message>
        <source>Or Linux tries classic Bluetooth in place of Bluetooth LE.</source>
        <translation>也可能是 Linux 尝试了经典蓝牙而非低功耗蓝牙。</translation>
    </message>
    <message>
        <source>If it still fails: %1</source>
        <translation>如果仍然失败：%1</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima_wifi::BleSearch</name>
    <message>
        <source>Bluetooth is switched off.</source>
        <translation>蓝牙已关闭。</translation>
    </message>
    <message>
        <source>Switch it on in the system&apos;s settings, and leave flight mode.</source>
        <translation>请在系统设置中打开蓝牙，并退出飞行模式。</translation>
    </message>
    <message>
        <source>This system, or this build of Lidarscope, does not support Bluetooth LE.</source>
        <translation>此系统或此版本的 Lidarscope 不支持低功耗蓝牙。</translation>
    </message>
    <message>
        <source>The Bluetooth search failed: %1</source>
        <translation>蓝牙搜索失败：%1</translation>
    </message>
    <message>
        <source>The Bluetooth adapter stopped during the search.</source>
        <translation>蓝牙适配器在搜索期间停止工作。</translation>
    </message>
    <message>
        <source>It was switched off or unplugged.</source>
        <translation>它被关闭或拔出了。</translation>
    </message>
    <message>
        <source>No Bluetooth adapter can be reached.</source>
        <translation>无法访问任何蓝牙适配器。</translation>
    </message>
    <message>
        <source>There is none, or the system&apos;s Bluetooth service is not running.</source>
        <translation>没有适配器，或系统的蓝牙服务未运行。</translation>
    </message>
    <message>
        <source>Plug in an adapter, and start the service with &quot;systemctl start bluetooth&quot;.</source>
        <translation>请插入适配器，并用“systemctl start bluetooth”启动服务。</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingConnection</name>
    <message>
        <source>GMapping server</source>
        <translation>GMapping 服务器</translation>
    </message>
    <message>
        <source>The robot server does answer, so the network is sound.</source>
        <translation>机器人服务器有应答，说明网络正常。</translation>
    </message>
    <message>
        <source>Check the laser server&apos;s port, that it runs, and that its laser is powered.</source>
        <translation>请检查激光服务器的端口，并确认它在运行且激光器已通电。</translation>
    </message>
    <message>
        <source>The robot server on port %1 sends nothing.</source>
        <translation>端口 %1 上的机器人服务器未发送任何数据。</translation>
    </message>
    <message>
        <source>It is not running on that port, or its host cannot be reached.</source>
        <translation>它未在该端口上运行，或其主机无法连通。</translation>
    </message>
    <message>
        <source>Check the port and the network, or leave the robot port out to see the laser alone.</source>
        <translation>请检查端口和网络，或省略机器人端口以只查看激光。</translation>
    </message>
    <message>
        <source>Driving cannot be armed.</source>
        <translation>无法使能遥控。</translation>
    </message>
    <message>
        <source>No odometry arrives, so there is no robot to send to.</source>
        <translation>收不到里程计数据，因此没有可接收命令的机器人。</translation>
    </message>
    <message>
        <source>Connect to a synchronising server, or give the robot server&apos;s port.</source>
        <translation>请连接同步服务器，或指定机器人服务器的端口。</translation>
    </message>
    <message>
        <source>Driving was disarmed.</source>
        <translation>遥控使能已解除。</translation>
    </message>
    <message>
        <source>A server went silent, so a stop may not have reached the robot.</source>
        <translation>有服务器失去响应，停止命令可能未到达机器人。</translation>
    </message>
    <message>
        <source>Make sure that the robot stands still before you arm it again.</source>
        <translation>再次使能前，请确认机器人已静止。</translation>
    </message>
    <message>
        <source>Messages arrive, but none is a scan or odometry.</source>
        <translation>能收到消息，但都不是扫描或里程计数据。</translation>
    </message>
    <message>
        <source>This is another kind of server, or its messages have a layout of their own.</source>
        <translation>这是另一种服务器，或其消息采用了自己的结构。</translation>
    </message>
    <message>
        <source>Check the port, and look at the messages in the packet inspector.</source>
        <translation>请检查端口，并在数据包分析器中查看消息。</translation>
    </message>
    <message>
        <source>Odometry arrives, but no scans.</source>
        <translation>能收到里程计数据，但没有扫描。</translation>
    </message>
    <message>
        <source>The address names the robot server&apos;s port first.</source>
        <translation>地址中把机器人服务器的端口写在了前面。</translation>
    </message>
    <message>
        <source>Write it as gmapping://HOST:LASER_PORT?robot=ROBOT_PORT.</source>
        <translation>请写作 gmapping://HOST:LASER_PORT?robot=ROBOT_PORT。</translation>
    </message>
    <message>
        <source>Scans arrive, but no odometry, so there is no map.</source>
        <translation>能收到扫描，但没有里程计数据，因此没有地图。</translation>
    </message>
    <message>
        <source>A laser server sends no poses.</source>
        <translation>激光服务器不发送位姿。</translation>
    </message>
    <message>
        <source>Give the robot server&apos;s port too, or connect to a synchronising server.</source>
        <translation>请同时指定机器人服务器的端口，或连接同步服务器。</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingDecoder</name>
    <message>
        <source>Message layout</source>
        <translation>消息结构</translation>
    </message>
    <message>
        <source>Laser identifier</source>
        <translation>激光标识符</translation>
    </message>
    <message>
        <source>Beams</source>
        <translation>光束数</translation>
    </message>
    <message>
        <source>%1, taken as %2° apart</source>
        <translation>%1，按间隔 %2° 处理</translation>
    </message>
    <message>
        <source>Beams that return</source>
        <translation>有回波的光束</translation>
    </message>
    <message>
        <source>Odometry identifier</source>
        <translation>里程计标识符</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>角速度</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>The left wheel has stalled.</source>
        <translation>左轮堵转。</translation>
    </message>
    <message>
        <source>The right wheel has stalled.</source>
        <translation>右轮堵转。</translation>
    </message>
    <message>
        <source>Both wheels have stalled.</source>
        <translation>两个轮子均堵转。</translation>
    </message>
    <message>
        <source>The robot is against an obstacle, or something blocks a wheel.</source>
        <translation>机器人顶到了障碍物，或有东西卡住了轮子。</translation>
    </message>
    <message>
        <source>Stop, then back away or free the wheel.</source>
        <translation>请先停止，再后退或清除卡住轮子的东西。</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Odometry</source>
        <translation>里程计</translation>
    </message>
    <message>
        <source>Lost packets</source>
        <translation>丢失的数据包</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingEmulator</name>
    <message>
        <source>Loses the messages of every tenth cycle.</source>
        <translation>每十个周期丢失一个周期的消息。</translation>
    </message>
    <message>
        <source>Sends the messages of every tenth cycle twice.</source>
        <translation>每十个周期重复发送一个周期的消息。</translation>
    </message>
    <message>
        <source>Sends the messages of every tenth cycle after the next.</source>
        <translation>每十个周期有一个周期的消息晚于下一周期发送。</translation>
    </message>
    <message>
        <source>Reports that the left wheel has stalled.</source>
        <translation>报告左轮堵转。</translation>
    </message>
    <message>
        <source>Serves the laser and the robot on two ports.</source>
        <translation>在两个端口上分别提供激光和机器人服务。</translation>
    </message>
    <message>
        <source>Puts the time in each header.</source>
        <translation>在每个消息头中加入时间。</translation>
    </message>
    <message>
        <source>Puts a spare element after each array.</source>
        <translation>在每个数组后加一个多余元素。</translation>
    </message>
    <message>
        <source>Starts each datagram with a text prefix.</source>
        <translation>每个数据报以文本前缀开头。</translation>
    </message>
    <message>
        <source>Also sends a made-up sonar message.</source>
        <translation>另外发送一条虚构的声呐消息。</translation>
    </message>
    <message>
        <source>Scans a second.</source>
        <translation>每秒扫描次数。</translation>
    </message>
    <message>
        <source>Milliseconds after which a silent client is dropped.</source>
        <translation>客户端静默多少毫秒后将其移除。</translation>
    </message>
    <message>
        <source>GMapping servers speak UDP only.</source>
        <translation>GMapping 服务器只使用 UDP。</translation>
    </message>
    <message>
        <source>GMapping servers have no serial port.</source>
        <translation>GMapping 服务器没有串口。</translation>
    </message>
    <message>
        <source>Listen on a UDP port.</source>
        <translation>请监听 UDP 端口。</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseConnection</name>
    <message>
        <source>Asking for the version</source>
        <translation>正在查询版本</translation>
    </message>
    <message>
        <source>Ports %1 and %2 were tried.</source>
        <translation>已尝试端口 %1 和 %2。</translation>
    </message>
    <message>
        <source>Only the dialect %1 was tried: leave it out to try all.</source>
        <translation>只尝试了协议变体 %1：省略它即可全部尝试。</translation>
    </message>
    <message>
        <source>The device refused &quot;%1&quot;: %2.</source>
        <translation>设备拒绝了“%1”：%2。</translation>
    </message>
    <message>
        <source>The device did not answer &quot;%1&quot; in %2 attempts.</source>
        <translation>尝试 %2 次，设备均未应答“%1”。</translation>
    </message>
    <message>
        <source>Its firmware lacks this message, or the link is down.</source>
        <translation>其固件不支持此消息，或链路已中断。</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>正在读取设置</translation>
    </message>
    <message>
        <source>It may still be streaming or turning.</source>
        <translation>它可能仍在发送数据或转动。</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>设备已重启。</translation>
    </message>
    <message>
        <source>Its power was interrupted, or is too weak.</source>
        <translation>其供电曾中断或功率不足。</translation>
    </message>
    <message>
        <source>Check its supply and cable.</source>
        <translation>请检查其电源和线缆。</translation>
    </message>
    <message>
        <source>Some messages arrive damaged or with fragments missing, and are left out.</source>
        <translation>部分消息到达时已损坏或缺少分片，已被略去。</translation>
    </message>
    <message>
        <source>The link is slower than a gigabit, or this computer does not keep up.</source>
        <translation>链路速率低于千兆，或本机处理不过来。</translation>
    </message>
    <message>
        <source>Use a direct gigabit cable, or lower the frame rate or resolution.</source>
        <translation>请使用千兆网线直连，或降低帧率或分辨率。</translation>
    </message>
    <message>
        <source>Check the supply&apos;s voltage and current limit, then power-cycle the unit.</source>
        <translation>请检查电源的电压和限流值，然后将设备断电重启。</translation>
    </message>
    <message>
        <source>The lidar was started, but the unit reports its laser as not working.</source>
        <translation>激光雷达已启动，但设备报告激光器未工作。</translation>
    </message>
    <message>
        <source>The cameras were started, but the unit reports them as not working.</source>
        <translation>相机已启动，但设备报告相机未工作。</translation>
    </message>
    <message>
        <source>The spindle does not turn as it was told to.</source>
        <translation>转轴未按指令转动。</translation>
    </message>
    <message>
        <source>It is blocked, or its motor has too little power.</source>
        <translation>它被卡住，或电机供电不足。</translation>
    </message>
    <message>
        <source>Check that the lidar can turn freely, and check the supply.</source>
        <translation>请确认激光雷达能自由转动，并检查电源。</translation>
    </message>
    <message>
        <source>The unit answers, but no whole scan arrives.</source>
        <translation>设备有应答，但收不到完整的扫描。</translation>
    </message>
    <message>
        <source>The unit answers, but no whole image arrives.</source>
        <translation>设备有应答，但收不到完整的图像。</translation>
    </message>
    <message>
        <source>A test packet of %1 bytes did not arrive, so the MTU was not changed.</source>
        <translation>%1 字节的测试包未到达，因此未更改 MTU。</translation>
    </message>
    <message>
        <source>This computer&apos;s interface, or a switch, has a lower MTU.</source>
        <translation>本机网口或交换机的 MTU 更小。</translation>
    </message>
    <message>
        <source>Raise that first, or choose a lower one here.</source>
        <translation>请先提高该 MTU，或在此选择更小的值。</translation>
    </message>
    <message>
        <source>The device acknowledged %1 = %2, but reads back %3.</source>
        <translation>设备已确认 %1 = %2，但回读为 %3。</translation>
    </message>
    <message>
        <source>It does not take that value together with its other settings.</source>
        <translation>在当前的其他设置下，它不接受该值。</translation>
    </message>
    <message>
        <source>The device acknowledged, but cannot report %1.</source>
        <translation>设备已确认，但无法报告 %1。</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseDecoder</name>
    <message>
        <source>Dialect</source>
        <translation>协议变体</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>固件日期</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>生产日期</translation>
    </message>
    <message>
        <source>Imager</source>
        <translation>图像传感器</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>镜头</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>激光</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>电机</translation>
    </message>
    <message>
        <source>°C</source>
        <translation>°C</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>运行时间</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>FPGA temperature</source>
        <translation>FPGA 温度</translation>
    </message>
    <message>
        <source>Imager temperature</source>
        <translation>图像传感器温度</translation>
    </message>
    <message>
        <source>Right imager temperature</source>
        <translation>右图像传感器温度</translation>
    </message>
    <message>
        <source>Power supply temperature</source>
        <translation>电源温度</translation>
    </message>
    <message>
        <source>Input voltage</source>
        <translation>输入电压</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Input current</source>
        <translation>输入电流</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>FPGA power</source>
        <translation>FPGA 功耗</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Logic power</source>
        <translation>逻辑电路功耗</translation>
    </message>
    <message>
        <source>Imager power</source>
        <translation>图像传感器功耗</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>帧号</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>曝光</translation>
    </message>
    <message>
        <source>µs</source>
        <translation>µs</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Disparity</source>
        <translation>视差</translation>
    </message>
    <message>
        <source>Disparity is shown without depths or points.</source>
        <translation>仅显示视差，没有深度和点云。</translation>
    </message>
    <message>
        <source>The unit has given no usable camera calibration.</source>
        <translation>设备未提供可用的相机标定参数。</translation>
    </message>
    <message>
        <source>The unit reports a fault.</source>
        <translation>设备报告有故障。</translation>
    </message>
    <message>
        <source>Check the supply&apos;s voltage and current limit, then power-cycle the unit.</source>
        <translation>请检查电源的电压和限流值，然后将设备断电重启。</translation>
    </message>
    <message>
        <source>The sweep is drawn with nominal geometry, and may be centimetres off.</source>
        <translation>扫描按标称几何参数绘制，可能有厘米级偏差。</translation>
    </message>
    <message>
        <source>The unit has given no usable lidar calibration.</source>
        <translation>设备未提供可用的激光雷达标定参数。</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Spindle</source>
        <translation>转轴</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Incomplete messages</source>
        <translation>不完整的消息</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseEmulator</name>
    <message>
        <source>Loses one datagram of every seventh measurement.</source>
        <translation>每七次测量丢失一个数据报。</translation>
    </message>
    <message>
        <source>Sends the fragments of each measurement in random order.</source>
        <translation>以随机顺序发送每次测量的分片。</translation>
    </message>
    <message>
        <source>Sends some datagrams of each measurement twice.</source>
        <translation>重复发送每次测量的部分数据报。</translation>
    </message>
    <message>
        <source>Stands behind a link that drops frames of more than 1500 bytes.</source>
        <translation>所在链路会丢弃超过 1500 字节的帧。</translation>
    </message>
    <message>
        <source>Does not answer the query for its lights.</source>
        <translation>不应答补光灯查询。</translation>
    </message>
    <message>
        <source>Has a laser that does not work.</source>
        <translation>激光器不工作。</translation>
    </message>
    <message>
        <source>Has a spindle that does not turn.</source>
        <translation>转轴不转动。</translation>
    </message>
    <message>
        <source>Answers every command with a failure.</source>
        <translation>对每条命令都返回失败。</translation>
    </message>
    <message>
        <source>Acknowledges commands, and does not obey them.</source>
        <translation>确认命令，但不执行。</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>协议变体</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>自动检测</translation>
    </message>
</context>
<context>
    <name>lidarscope::recording::RecordingFile</name>
    <message>
        <source>The recording has stopped, and what was written is kept.</source>
        <translation>录制已停止，已写入的内容会保留。</translation>
    </message>
    <message>
        <source>Make room, or record to another disk.</source>
        <translation>请腾出空间，或录制到其他磁盘。</translation>
    </message>
</context>
<context>
    <name>lidarscope::recording::RecordingPlayer</name>
    <message>
        <source>The timeline covers only the start of the file, because opening it was cancelled.</source>
        <translation>由于打开过程被取消，时间轴只涵盖文件的开头部分。</translation>
    </message>
    <message>
        <source>It grows as you play on.</source>
        <translation>继续播放时它会随之延长。</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarConnection</name>
    <message>
        <source>Start scan</source>
        <translation>开始扫描</translation>
    </message>
    <message>
        <source>Checks health, starts the motor and scans.</source>
        <translation>检查健康状态，启动电机并扫描。</translation>
    </message>
    <message>
        <source>Stop scan</source>
        <translation>停止扫描</translation>
    </message>
    <message>
        <source>Stops the scan and the motor.</source>
        <translation>停止扫描和电机。</translation>
    </message>
    <message>
        <source>Force scan</source>
        <translation>强制扫描</translation>
    </message>
    <message>
        <source>Scans in standard mode without waiting for the motor to turn steadily.</source>
        <translation>不等电机转速稳定，直接以标准模式扫描。</translation>
    </message>
    <message>
        <source>Check health</source>
        <translation>检查健康状态</translation>
    </message>
    <message>
        <source>Asks the device for its health. A running scan pauses.</source>
        <translation>查询设备的健康状态。正在进行的扫描会暂停。</translation>
    </message>
    <message>
        <source>Read sample times</source>
        <translation>读取采样时间</translation>
    </message>
    <message>
        <source>Asks how long a sample takes. A running scan pauses.</source>
        <translation>查询单次采样的耗时。正在进行的扫描会暂停。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>复位</translation>
    </message>
    <message>
        <source>Restarts the device, which also ends a protection stop.</source>
        <translation>重启设备，同时解除保护性停机。</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>The scan modes of this device, with samples a second and range.</source>
        <translation>此设备的扫描模式，附每秒采样数和量程。</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>电机</translation>
    </message>
    <message>
        <source>PWM duty</source>
        <translation>PWM 占空比</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>The device does not report this back: the measured rotation shows its effect.</source>
        <translation>设备不会回报此值：可从实测转速看出效果。</translation>
    </message>
    <message>
        <source>Reading the device&apos;s scan modes</source>
        <translation>正在读取设备的扫描模式</translation>
    </message>
    <message>
        <source>DTR line</source>
        <translation>DTR 信号线</translation>
    </message>
    <message>
        <source>PWM command</source>
        <translation>PWM 命令</translation>
    </message>
    <message>
        <source>Speed command</source>
        <translation>转速命令</translation>
    </message>
    <message>
        <source>Motor control</source>
        <translation>电机控制</translation>
    </message>
    <message>
        <source>Trying %1 baud</source>
        <translation>正在尝试波特率 %1</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>The device was in protection stop, error code %1, so it was reset once.</source>
        <translation>设备曾处于保护性停机（错误代码 %1），已复位一次。</translation>
    </message>
    <message>
        <source>Choose a scan mode with fewer samples a second, or set the device and its adapter board to the model&apos;s usual rate.</source>
        <translation>请选择每秒采样数更少的扫描模式，或将设备及其转接板设为该型号的常用波特率。</translation>
    </message>
    <message>
        <source>The motor is spinning up</source>
        <translation>电机正在加速</translation>
    </message>
    <message>
        <source>The device accepted the scan request, but sent no samples in %1 s.</source>
        <translation>设备已接受扫描请求，但在 %1 s 内未发送采样点。</translation>
    </message>
    <message>
        <source>Its head is not turning steadily.</source>
        <translation>其扫描头转动不稳定。</translation>
    </message>
    <message>
        <source>Check that nothing blocks it, the belt, and the motor&apos;s power.</source>
        <translation>请确认没有东西卡住它，并检查皮带和电机供电。</translation>
    </message>
    <message>
        <source>The device was told to stop, but still sends.</source>
        <translation>已要求设备停止，但它仍在发送。</translation>
    </message>
    <message>
        <source>The device is restarting</source>
        <translation>设备正在重启</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>设备已重启。</translation>
    </message>
    <message>
        <source>Health: %1, error code %2.</source>
        <translation>健康状态：%1，错误代码 %2。</translation>
    </message>
    <message>
        <source>The device did not report its sample times.</source>
        <translation>设备未报告采样时间。</translation>
    </message>
    <message>
        <source>Firmware before 1.17 cannot.</source>
        <translation>1.17 之前的固件不支持。</translation>
    </message>
    <message>
        <source>A sample takes %1 µs in standard mode and %2 µs in express mode.</source>
        <translation>单次采样在标准模式下耗时 %1 µs，在高速模式下耗时 %2 µs。</translation>
    </message>
    <message>
        <source>It takes effect with the next scan.</source>
        <translation>下次扫描时生效。</translation>
    </message>
    <message>
        <source>Sent. The measured rotation shows its effect.</source>
        <translation>已发送。可从实测转速看出效果。</translation>
    </message>
    <message>
        <source>The device is scanning in the new mode.</source>
        <translation>设备正以新模式扫描。</translation>
    </message>
    <message>
        <source>An RPLIDAR A1 is held still only while its port is open, so it may turn again now. Stay connected to keep it still, or unplug it.</source>
        <translation>RPLIDAR A1 只有在串口打开时才能保持静止，因此现在可能会再次转动。如要让它静止，请保持连接或将其拔下。</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarDecoder</name>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Stream type</source>
        <translation>数据流类型</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Measured, 0 to 255</source>
        <translation>实测，0 到 255</translation>
    </message>
    <message>
        <source>Not in this stream type</source>
        <translation>此数据流类型不提供</translation>
    </message>
    <message>
        <source>The device reports a warning, code %1.</source>
        <translation>设备报告警告，代码 %1。</translation>
    </message>
    <message>
        <source>It can still scan, but may stop.</source>
        <translation>它仍可扫描，但可能会停止。</translation>
    </message>
    <message>
        <source>Check its power supply, and that the head turns freely.</source>
        <translation>请检查其供电，并确认扫描头能自由转动。</translation>
    </message>
    <message>
        <source>The device has stopped to protect itself, error code %1.</source>
        <translation>设备已进入保护性停机，错误代码 %1。</translation>
    </message>
    <message>
        <source>Reset it, or switch its power off and on.</source>
        <translation>请复位设备，或断电重启。</translation>
    </message>
    <message>
        <source>Samples a turn</source>
        <translation>每圈采样数</translation>
    </message>
    <message>
        <source>Valid returns</source>
        <translation>有效回波</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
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
        <translation>型号</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxConnection</name>
    <message>
        <source>Reading the settings</source>
        <translation>正在读取设置</translation>
    </message>
    <message>
        <source>Trying %1 baud</source>
        <translation>正在尝试波特率 %1</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Checks that the device answers.</source>
        <translation>检查设备是否应答。</translation>
    </message>
    <message>
        <source>Save PCD on the device</source>
        <translation>在设备上保存 PCD</translation>
    </message>
    <message>
        <source>Writes the device&apos;s map to a PCD file in its own storage.</source>
        <translation>将设备的地图以 PCD 文件写入其自身存储。</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>保存文件</translation>
    </message>
    <message>
        <source>Clear the buffer</source>
        <translation>清空缓冲区</translation>
    </message>
    <message>
        <source>This clears the device&apos;s point buffer without saving it.</source>
        <translation>这会清空设备的点缓冲区且不保存。</translation>
    </message>
    <message>
        <source>Restart odometry</source>
        <translation>重启里程计</translation>
    </message>
    <message>
        <source>Restarts the SLAM from the origin. Newer firmware does not have this.</source>
        <translation>从原点重新开始 SLAM。较新的固件没有此功能。</translation>
    </message>
    <message>
        <source>This discards the device&apos;s present map and pose.</source>
        <translation>这会丢弃设备当前的地图和位姿。</translation>
    </message>
    <message>
        <source>Console command</source>
        <translation>控制台命令</translation>
    </message>
    <message>
        <source>Sends one line to the serial console, such as VERSION or CONFIG, and shows the answer.</source>
        <translation>向串口控制台发送一行命令（如 VERSION 或 CONFIG）并显示应答。</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Writing the %1 settings</source>
        <translation>正在写入“%1”设置</translation>
    </message>
    <message>
        <source>The device does not report its %1 settings, so they were not changed.</source>
        <translation>设备不报告“%1”设置，因此未作更改。</translation>
    </message>
    <message>
        <source>The %1 settings could not be read back.</source>
        <translation>无法回读“%1”设置。</translation>
    </message>
    <message>
        <source>The device has stopped answering.</source>
        <translation>设备已停止应答。</translation>
    </message>
    <message>
        <source>The device has stored the change, but still answers as before. It may apply it when it restarts, and is then followed.</source>
        <translation>设备已保存更改，但仍按原设置应答。它可能在重启时应用，届时会自动跟随。</translation>
    </message>
    <message>
        <source>The device did not acknowledge the %1 settings in %2 attempts, and has not changed them.</source>
        <translation>尝试 %2 次，设备均未确认“%1”设置，也未作更改。</translation>
    </message>
    <message>
        <source>The device acknowledged the %1 settings, but reads back others.</source>
        <translation>设备已确认“%1”设置，但回读结果不同。</translation>
    </message>
    <message>
        <source>Firmware before 0.2.2 can fail to apply a change.</source>
        <translation>0.2.2 之前的固件可能无法应用更改。</translation>
    </message>
    <message>
        <source>Try again, or update the firmware.</source>
        <translation>请重试，或更新固件。</translation>
    </message>
    <message>
        <source>The link in use was turned off in the device&apos;s settings.</source>
        <translation>正在使用的链路已在设备设置中关闭。</translation>
    </message>
    <message>
        <source>Connect over Ethernet, and set serial.enabled there.</source>
        <translation>请通过以太网连接，并在那里设置 serial.enabled。</translation>
    </message>
    <message>
        <source>Connect to its serial port, and set ethernet.enabled there.</source>
        <translation>请通过串口连接，并在那里设置 ethernet.enabled。</translation>
    </message>
    <message>
        <source>The device acknowledged, and turned off the link in use, so nothing can be read back.</source>
        <translation>设备已确认并关闭了正在使用的链路，因此无法回读。</translation>
    </message>
    <message>
        <source>Following the device to its new setting</source>
        <translation>正在按新设置重新连接设备</translation>
    </message>
    <message>
        <source>After the change, the device answers neither at its old setting nor at %1.</source>
        <translation>更改后，设备在原设置和 %1 下均无应答。</translation>
    </message>
    <message>
        <source>It may need a restart, or this computer&apos;s adapter or firewall may not pass the new setting.</source>
        <translation>它可能需要重启，或本机的适配器或防火墙不支持新设置。</translation>
    </message>
    <message>
        <source>Restart it and connect with each of the two. Failing that, reach it over its other link, or ask its serial console at 115200 baud with $CONFIG#.</source>
        <translation>请重启设备，并分别用两种设置连接。若仍不行，请通过另一条链路连接，或以波特率 115200 向其串口控制台发送 $CONFIG#。</translation>
    </message>
    <message>
        <source>The device now answers at %1.</source>
        <translation>设备现在在 %1 下应答。</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>波特率 %1</translation>
    </message>
    <message>
        <source>The device answers.</source>
        <translation>设备有应答。</translation>
    </message>
    <message>
        <source>The odometry has restarted.</source>
        <translation>里程计已重启。</translation>
    </message>
    <message>
        <source>The device has accepted the request.</source>
        <translation>设备已接受请求。</translation>
    </message>
    <message>
        <source>The device did not acknowledge &quot;%1&quot;.</source>
        <translation>设备未确认“%1”。</translation>
    </message>
    <message>
        <source>It may or may not have done it.</source>
        <translation>无法确定是否已执行。</translation>
    </message>
    <message>
        <source>A console command is one line of ASCII, such as VERSION.</source>
        <translation>控制台命令是一行 ASCII 文本，例如 VERSION。</translation>
    </message>
    <message>
        <source>The console gave no answer.</source>
        <translation>控制台没有应答。</translation>
    </message>
    <message>
        <source>Raise serial.baud in the settings, or connect over Ethernet.</source>
        <translation>请在设置中提高 serial.baud，或通过以太网连接。</translation>
    </message>
    <message>
        <source>The device answers, but sends no data.</source>
        <translation>设备有应答，但不发送数据。</translation>
    </message>
    <message>
        <source>Its LiDAR is not connected, or is not the type that is set.</source>
        <translation>其激光雷达未连接，或与所设类型不符。</translation>
    </message>
    <message>
        <source>Check the LiDAR&apos;s cable and power, and the LiDAR type in the settings.</source>
        <translation>请检查激光雷达的线缆和电源，以及设置中的激光雷达类型。</translation>
    </message>
    <message>
        <source>Poses arrive, but no points.</source>
        <translation>能收到位姿，但没有点。</translation>
    </message>
    <message>
        <source>While Ethernet is on, the device sends its clouds only there.</source>
        <translation>以太网开启时，设备只通过以太网发送点云。</translation>
    </message>
    <message>
        <source>Connect over UDP, or turn Ethernet off in the settings.</source>
        <translation>请通过 UDP 连接，或在设置中关闭以太网。</translation>
    </message>
    <message>
        <source>Clouds are large packets, which a link loses first.</source>
        <translation>点云是大数据包，最容易在链路上丢失。</translation>
    </message>
    <message>
        <source>Try a higher baud rate.</source>
        <translation>请尝试更高的波特率。</translation>
    </message>
    <message>
        <source>Check that no firewall or VPN drops IP fragments, and that the MTU is 1500 or more all the way.</source>
        <translation>请确认防火墙或 VPN 没有丢弃 IP 分片，且全程 MTU 不低于 1500。</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxDecoder</name>
    <message>
        <source>LiDAR</source>
        <translation>激光雷达</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Position uncertainty</source>
        <translation>位置不确定度</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Cloud frame</source>
        <translation>点云坐标系</translation>
    </message>
    <message>
        <source>The points are in the sensor&apos;s frame, but no pose has arrived to place them.</source>
        <translation>点位于传感器坐标系，但尚未收到用于放置它们的位姿。</translation>
    </message>
    <message>
        <source>They are drawn as they come.</source>
        <translation>它们将按原样绘制。</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxEmulator</name>
    <message>
        <source>Misses the first change of a setting.</source>
        <translation>漏掉第一次设置更改。</translation>
    </message>
    <message>
        <source>Answers every change of a setting with a failure.</source>
        <translation>对每次设置更改都返回失败。</translation>
    </message>
    <message>
        <source>Acknowledges changes of settings, and does not apply them.</source>
        <translation>确认设置更改，但不应用。</translation>
    </message>
    <message>
        <source>Stands behind a link that drops IP fragments, and so every cloud.</source>
        <translation>所在链路会丢弃 IP 分片，因而丢弃所有点云。</translation>
    </message>
    <message>
        <source>Stores a new baud rate or port, and takes it up only 2 s later.</source>
        <translation>保存新的波特率或端口，但 2 s 后才启用。</translation>
    </message>
    <message>
        <source>Falls silent once its baud rate or port is changed.</source>
        <translation>波特率或端口一经更改便不再应答。</translation>
    </message>
</context>
</TS>
