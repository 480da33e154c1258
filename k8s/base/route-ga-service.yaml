apiVersion: apps/v1
kind: Deployment
metadata:
  name: route-ga-service
  labels: {app.kubernetes.io/component: api}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: route-ga-service, app.kubernetes.io/component: api}
  template:
    metadata:
      labels: {app.kubernetes.io/name: route-ga-service, app.kubernetes.io/component: api}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/route-ga-service:1.0.0
          ports:
            - {name: http, containerPort: 8082}
          env:
            - {name: HINAN_DB_POOL, value: "8"}
          resources:
            requests: {cpu: 500m, memory: 1536Mi}
            limits: {memory: 1536Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: route-ga-service
spec:
  selector: {app.kubernetes.io/name: route-ga-service, app.kubernetes.io/component: api}
  ports:
    - {name: http, port: 8082, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: route-ga-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: route-ga-service}
  minReplicas: 2
  maxReplicas: 6
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: route-ga-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: route-ga-service, app.kubernetes.io/component: api}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: route-ga-worker
  labels: {app.kubernetes.io/component: worker}
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: route-ga-service, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: route-ga-service, app.kubernetes.io/component: worker}
    spec:
      containers:
        - name: hinan
          image: registry.example.org/hinan/route-ga-service:1.0.0
          ports:
            - {name: http, containerPort: 8082}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
