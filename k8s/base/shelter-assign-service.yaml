apiVersion: apps/v1
kind: Deployment
metadata:
  name: shelter-assign-service
  labels: {app.kubernetes.io/component: api}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: shelter-assign-service, app.kubernetes.io/component: api}
  template:
    metadata:
      labels: {app.kubernetes.io/name: shelter-assign-service, app.kubernetes.io/component: api}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/shelter-assign-service:1.0.0
          ports:
            - {name: http, containerPort: 8083}
          env:
            - {name: HINAN_DB_POOL, value: "12"}
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: shelter-assign-service
spec:
  selector: {app.kubernetes.io/name: shelter-assign-service, app.kubernetes.io/component: api}
  ports:
    - {name: http, port: 8083, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: shelter-assign-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: shelter-assign-service}
  minReplicas: 2
  maxReplicas: 12
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: shelter-assign-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: shelter-assign-service, app.kubernetes.io/component: api}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: shelter-assign-worker
  labels: {app.kubernetes.io/component: worker}
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: shelter-assign-service, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: shelter-assign-service, app.kubernetes.io/component: worker}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/shelter-assign-service:1.0.0
          ports:
            - {name: http, containerPort: 8083}
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
