apiVersion: apps/v1
kind: Deployment
metadata:
  name: risk-map-service
  labels: {app.kubernetes.io/component: api}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: risk-map-service, app.kubernetes.io/component: api}
  template:
    metadata:
      labels: {app.kubernetes.io/name: risk-map-service, app.kubernetes.io/component: api}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/risk-map-service:1.0.0
          ports:
            - {name: http, containerPort: 8081}
          env:
            - {name: HINAN_DB_POOL, value: "8"}
          resources:
            requests: {cpu: 500m, memory: 1536Mi}
            limits: {memory: 1536Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: risk-map-service
spec:
  selector: {app.kubernetes.io/name: risk-map-service, app.kubernetes.io/component: api}
  ports:
    - {name: http, port: 8081, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: risk-map-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: risk-map-service}
  minReplicas: 2
  maxReplicas: 4
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: risk-map-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: risk-map-service, app.kubernetes.io/component: api}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: risk-map-worker
  labels: {app.kubernetes.io/component: worker}
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: risk-map-service, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: risk-map-service, app.kubernetes.io/component: worker}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/risk-map-service:1.0.0
          ports:
            - {name: http, containerPort: 8081}
          resources:
            requests: {cpu: 500m, memory: 3Gi}
            limits: {memory: 3Gi}
