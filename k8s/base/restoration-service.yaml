apiVersion: apps/v1
kind: Deployment
metadata:
  name: restoration-service
  labels: {app.kubernetes.io/component: api}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: restoration-service, app.kubernetes.io/component: api}
  template:
    metadata:
      labels: {app.kubernetes.io/name: restoration-service, app.kubernetes.io/component: api}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/restoration-service:1.0.0
          ports:
            - {name: http, containerPort: 8084}
          env:
            - {name: HINAN_DB_POOL, value: "8"}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: restoration-service
spec:
  selector: {app.kubernetes.io/name: restoration-service, app.kubernetes.io/component: api}
  ports:
    - {name: http, port: 8084, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: restoration-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: restoration-service}
  minReplicas: 2
  maxReplicas: 3
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: restoration-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: restoration-service, app.kubernetes.io/component: api}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: restoration-worker
  labels: {app.kubernetes.io/component: worker}
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: restoration-service, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: restoration-service, app.kubernetes.io/component: worker}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/restoration-service:1.0.0
          ports:
            - {name: http, containerPort: 8084}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
