# Loads the sample town into a suite with no areas. It fails, and is tried again, until the gateway is ready.
apiVersion: batch/v1
kind: Job
metadata:
  name: sample
spec:
  backoffLimit: 12
  # A Job cannot be changed, so a finished one must be gone before the next version is applied.
  ttlSecondsAfterFinished: 300
  template:
    metadata:
      labels: {app.kubernetes.io/name: cli, app.kubernetes.io/component: cli}
    spec:
      restartPolicy: OnFailure
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: hinan
          image: registry.example.org/hinan/cli:1.0.0
          args: [sample, --if-empty]
          env:
            - {name: HINAN_URL, value: "http://gateway:8080"}
            - name: HINAN_ADMIN_KEY
              valueFrom:
                secretKeyRef: {name: hinan, key: admin-key}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
