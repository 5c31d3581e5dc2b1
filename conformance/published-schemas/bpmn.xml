<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"
    xmlns:dc="http://www.omg.org/spec/DD/20100524/DC" xmlns:di="http://www.omg.org/spec/DD/20100524/DI"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="d" targetNamespace="urn:example">
  <process id="order" isExecutable="true" processType="Private">
    <documentation>Ships an order.</documentation>
    <startEvent id="start"><outgoing>toPack</outgoing><timerEventDefinition/></startEvent>
    <userTask id="pack" name="Pack" startQuantity="1"><incoming>toPack</incoming><outgoing>toEnd</outgoing></userTask>
    <endEvent id="end"/>
    <sequenceFlow id="toPack" sourceRef="start" targetRef="pack"/>
    <sequenceFlow id="toEnd" sourceRef="pack" targetRef="end">
      <conditionExpression xsi:type="tFormalExpression" language="urn:example:rules">packed</conditionExpression>
    </sequenceFlow>
  </process>
  <bpmndi:BPMNDiagram resolution="96">
    <bpmndi:BPMNPlane bpmnElement="order">
      <bpmndi:BPMNShape bpmnElement="pack"><dc:Bounds x="100" y="80" width="100" height="80.5"/></bpmndi:BPMNShape>
      <bpmndi:BPMNEdge bpmnElement="toEnd"><di:waypoint x="200" y="120"/><di:waypoint x="250" y="120"/></bpmndi:BPMNEdge>
    </bpmndi:BPMNPlane>
  </bpmndi:BPMNDiagram>
</definitions>
